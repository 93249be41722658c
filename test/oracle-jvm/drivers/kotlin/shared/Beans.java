package shop;

import java.util.List;
import java.util.function.Consumer;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;

class Beans {
  /** Kept when the application starts and the call begins a transaction. */
  static <T> void transacts(String label, Class<T> type, Consumer<T> call) {
    Oracle.succeeds(label, "final class", () -> {
      try (var app = App.of(type, Transactions.class).start()) {
        List<String> begun = app.getBean(Transactions.class).begunBy(() -> call.accept(app.getBean(type)));
        Oracle.works(label, !begun.isEmpty(), begun);
      }
    });
  }
}
