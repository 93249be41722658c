package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Shop.class, Transactions.class).start()) {
      Prices prices = app.getBean(Prices.class);
      Oracle.works("lite-call", app.getBean(Checkout.class).getPrices() == prices, "identity");
      Oracle.works("bean-parameter", app.getBean(Quotes.class).getPrices() == prices, "identity");

      Catalogue catalogue = app.getBean(Catalogue.class);
      Oracle.works("caching-off", catalogue.title(1).equals(catalogue.title(1)), "two calls");

      Transactions transactions = app.getBean(Transactions.class);
      List<String> loading = transactions.begunBy(app.getBean(Importer.class)::load);
      Oracle.works("built-by-hand", !loading.isEmpty(), loading);
      List<String> finishing = transactions.begunBy(app.getBean(Importer.class)::finish);
      Oracle.works("private", !finishing.isEmpty(), finishing);
    }
  }
}
