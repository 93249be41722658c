package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;
import org.springframework.context.ApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class, Transactions.class).start()) {
      Stock stock = app.getBean(Stock.class);
      begins("private", app, stock::receive);
      begins("private-inside-a-transaction", app, stock::ship);
      begins("final", app, stock::recount);
      begins("static", app, Stock::reset);
      Oracle.succeeds("final-reads-a-field", "NullPointerException", stock::size);
      Oracle.works("final-reads-a-constant", stock.limit() == 10, stock.limit());
      Oracle.succeeds("final-calls-an-open-method", "NullPointerException", stock::isEmpty);
      Oracle.succeeds("private-on-self", "NullPointerException", stock::sizeThroughSelf);
      Oracle.succeeds("field-on-self", "NullPointerException", stock::fieldThroughSelf);
      Oracle.succeeds("final-without-a-proxy", "NullPointerException", app.getBean(Labels.class)::size);
      Oracle.succeeds("field-of-another-bean", "NullPointerException", app.getBean(Inventory.class)::shelves);
      Oracle.works("post-construct", Seeder.seededInTransaction, "at start-up");
    }
  }

  static void begins(String label, ApplicationContext app, Runnable action) {
    List<String> begun = app.getBean(Transactions.class).begunBy(action);
    Oracle.works(label, !begun.isEmpty(), begun);
  }
}
