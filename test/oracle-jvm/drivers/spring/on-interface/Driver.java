package shop;

import oracle.App;
import oracle.Probes;
import oracle.Transactions;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(JdbcOrders.class, SchedulingConfig.class, Transactions.class).start()) {
      Orders orders = app.getBean(Orders.class);
      Probes.begins("jta", app, orders::place);
      Probes.begins("spring", app, orders::cancel);
      Probes.begins("repeated", app, orders::archive);
      Probes.schedules("schedule", app, "expire");
    }
  }
}
