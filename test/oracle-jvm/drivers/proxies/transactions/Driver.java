package shop;

import oracle.App;
import oracle.Oracle;
import org.springframework.jdbc.core.JdbcTemplate;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Orders orders = app.getBean(Orders.class);
      runs("no-transaction", "in ", orders::place);
      runs("joins", "in ", orders::placeAtOnce);
      runs("requires-new", "in shop.Orders.audit", orders::placeAndAudit);
      runs("helper-in-transaction", "in ", orders::placeThroughHelper);
      runs("helper-with-a-bare-caller", "in ", orders::cancel);
      runs("other-thread", "in ", orders::placeInBackground);
      runs("task-in-a-variable", "in ", orders::placeLater);
      runs("overload", "in shop.Orders.audit", orders::audit);

      Imports imports = app.getBean(Imports.class);
      runs("template", "in ", imports::inTemplate);
      runs("own-wrapper", "in ", imports::inOwnWrapper);
      runs("callback-of-a-transactional-bean", "in ", imports::inAnotherBean);
      runs("callers-all-transactional", "in ", app.getBean(ImportJob.class)::importFile);
      runs("one-caller-is-not", "in ", app.getBean(ImportJob.class)::flush);

      Payments payments = app.getBean(Payments.class);
      JdbcTemplate jdbc = app.getBean(JdbcTemplate.class);
      jdbc.execute("create table payment (amount int)");
      rollsBack("checked-exception-commits", jdbc, payments::pay);
      rollsBack("caller-rolls-back-too", jdbc, payments::payCarefully);
      rollsBack("swallowed", jdbc, payments::tryRefund);
      rollsBack("rethrown", jdbc, payments::mustRefund);
    }
  }

  static void runs(String label, String transaction, Runnable action) {
    Journal.transaction = "not run";
    action.run();
    Oracle.works(label, Journal.transaction.startsWith(transaction), Journal.transaction);
  }

  static void rollsBack(String label, JdbcTemplate jdbc, Oracle.Action action) {
    Oracle.thrownBy(action);
    int rows = jdbc.update("delete from payment");
    Oracle.works(label, rows == 0, rows + " rows");
  }
}
