package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Probes;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).autoConfigure(".*").start()) {
      Catalogue catalogue = app.getBean(Catalogue.class);
      Refunds refunds = app.getBean(Refunds.class);
      Orders orders = app.getBean(Orders.class);
      Probes.leavesThread("async", app.getBean(Mailer.class)::remind);
      Probes.caches("cache", catalogue::articles);
      Probes.schedules("schedule", app, "refresh");
      Probes.retries("retry", catalogue::download);
      Probes.refuses("security", refunds::grant);
      Probes.refuses("security", refunds::revoke);
      Probes.refuses("security", refunds::purge);
      orders.place(() -> Oracle.works("transaction", TransactionSynchronizationManager.isActualTransactionActive(), "active"));
      Oracle.succeeds("current-proxy", "Cannot find current proxy", orders::placeTwice);
    }
  }
}
