package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Oracle.succeeds("async-only", "Cannot find current proxy", app.getBean(Mailer.class)::sendAll);
      Oracle.succeeds("initialisation", "Cannot find current proxy", () -> app.getBean(Stock.class));
    }
  }
}
