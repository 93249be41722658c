package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Exports exports = app.getBean(Exports.class);
      runs("field", exports::withField);
      runs("local", exports::withLocal);
      runs("would-only-join", exports::insideTransaction);
      runs("handed-on", exports::handedOn);
      runs("anonymous", exports::anonymous);
      runs("bean-method", exports::withBean);
      app.publishEvent("tea");
      Oracle.works("listener", Restocker.heard == 1, Restocker.heard);
    }
  }

  static void runs(String label, Runnable action) {
    Exports.ranInTransaction = false;
    action.run();
    Oracle.works(label, Exports.ranInTransaction, "in a transaction: " + Exports.ranInTransaction);
  }
}
