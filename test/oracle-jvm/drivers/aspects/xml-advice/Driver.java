package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Transactions;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class, Transactions.class).start()) {
      Ledger ledger = app.getBean(Ledger.class);
      Transactions transactions = app.getBean(Transactions.class);
      var joined = transactions.begunBy(ledger::saveAll);
      Oracle.works("joins", joined.size() == 1, joined);
      var begun = transactions.begunBy(ledger::saveWithLog);
      Oracle.works("requires-new", begun.contains("shop.Ledger.saveLogLine"), begun);
      ledger.close("cash");
      Oracle.works("audited", Trail.ENTRIES.contains("erased cash"), Trail.ENTRIES);
    }
  }
}
