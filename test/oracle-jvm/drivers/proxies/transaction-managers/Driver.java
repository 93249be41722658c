package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Ledger.class, Databases.class).start()) {
      app.getBean(Ledger.class).close();
      Oracle.works("other-manager", Databases.BEGUN.contains("archive"), Databases.BEGUN);
      Databases.BEGUN.clear();
      app.getBean(Ledger.class).balance();
      Oracle.works("primary-by-name", Databases.BEGUN.contains("shop"), Databases.BEGUN);
    }
  }
}
