package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      web.rejects("by-name", "POST /orders", order);
      web.rejects("constraint", "POST /coupons", "{}");
      web.rejects("cascade", "POST /baskets", "{'order':" + order + "}");
      web.rejects("built-in", "POST /batch", "[" + order + "]");
      Web.rejects("service", () -> web.bean(Orders.class).place(new Order("", 1)));
    }
  }
}
