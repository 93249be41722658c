package shop;

import java.util.List;
import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      Order order = new Order("", 1);
      Web.rejects("no-validated", () -> web.bean(Billing.class).charge(0));
      Web.rejects("no-validated", () -> web.bean(Billing.class).invoice(order));
      Web.rejects("on-method", () -> web.bean(Shipping.class).ship(order));
      Web.rejects("on-parameter", () -> web.bean(Returns.class).accept(order));
      Web.rejects("valid", () -> web.bean(Returns.class).refuse(order));
      Web.rejects("too-deep", () -> web.bean(Returns.class).sort(List.of(List.of(order))));
      Web.rejects("result", () -> web.bean(Returns.class).label());
      Web.rejects("validated-interface", () -> web.bean(Stock.class).reserve(0));
      Web.rejects("constrained-interface", () -> web.bean(Prices.class).set(0));
      Web.rejects("composed", () -> web.bean(Checkout.class).pay(0));
      Web.rejects("not-null", () -> web.bean(Mailer.class).send(null));
      Web.rejects("final-class", () -> web.bean(Taxes.class).apply(0));
      Web.rejects("self-called", () -> web.bean(Discounts.class).grant(99));
    }
  }
}
