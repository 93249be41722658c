package shop;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;
import org.springframework.context.ApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(StockSync.class, Metrics.class, Transactions.class).start()) {
      StockSync sync = app.getBean(StockSync.class);
      begins("jta", app, sync::pull);
      begins("inherited", app, sync::push);
      isTimed("timed", app.getBean(MeterRegistry.class), sync::compare);
      isTimed("repeated", app.getBean(MeterRegistry.class), sync::merge);
      isTimed("timed-self-call", app.getBean(MeterRegistry.class), sync::reconcile);
    }
  }

  static void isTimed(String label, MeterRegistry registry, Runnable action) {
    registry.clear();
    action.run();
    Oracle.works(label, !registry.getMeters().isEmpty(), registry.getMeters().size() + " meters");
  }

  static void begins(String label, ApplicationContext app, Runnable action) {
    List<String> begun = app.getBean(Transactions.class).begunBy(action);
    Oracle.works(label, !begun.isEmpty(), begun);
  }
}
