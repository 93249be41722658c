package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;
import org.springframework.context.ApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class, Transactions.class).start()) {
      begins("post", "shop.Post.label", app, app.getBean("post", Shipper.class)::ship);
      begins("courier", "shop.Courier.label", app, app.getBean("courier", Shipper.class)::ship);
      begins("off-interface", "shop.Post.pay", app, app.getBean("post", Shipper.class)::insure);
    }
  }

  static void begins(String label, String transaction, ApplicationContext app, Runnable action) {
    List<String> begun = app.getBean(Transactions.class).begunBy(action);
    Oracle.works(label, begun.contains(transaction), begun);
  }
}
