package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;
import org.springframework.context.ApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class, Transactions.class).start()) {
      SalesReport report = app.getBean(SalesReport.class);
      begins("template-method", app, report::publish);
      begins("current-proxy", app, report::preview);
      var transactions = app.getBean(Transactions.class);
      List<String> begun = transactions.begunBy(() -> report.archive("May"));
      Oracle.works("other-overload", begun.equals(transactions.begunBy(() -> report.render("May"))), begun);
      Oracle.works("constructor", Catalogue.LOADED.get("constructor"), Catalogue.LOADED);
      Oracle.works("post-construct", Catalogue.LOADED.get("warmUp"), Catalogue.LOADED);
    }
  }

  static void begins(String label, ApplicationContext app, Runnable action) {
    List<String> begun = app.getBean(Transactions.class).begunBy(action);
    Oracle.works(label, !begun.isEmpty(), begun);
  }
}
