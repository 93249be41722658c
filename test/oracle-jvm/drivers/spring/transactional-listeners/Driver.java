package shop;

import java.util.ArrayList;
import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Probes;
import oracle.Transactions;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Orders.class, Inventory.class, Statistics.class).start()) {
      var heard = app.getBean(Inventory.class).heard;
      app.getBean(Orders.class).place(heard);
      for (String label : List.of("placed", "counted", "fallback")) Oracle.works(label, heard.contains(label), heard);
    }
    Probes.starts("BeforeCommit", "must not be annotated", BeforeCommit.class);
    for (Class<?> listener : List.of(Joining.class, JoiningClass.class, Separate.class)) {
      String label = listener.getSimpleName();
      Oracle.succeeds(label, "must not be annotated", () -> {
        try (var app = App.of(Orders.class, listener, Transactions.class).start()) {
          var begun = app.getBean(Transactions.class).begunBy(() -> app.getBean(Orders.class).place(new ArrayList<>()));
          Oracle.works(label, begun.size() == 2, begun);
        }
      });
    }
  }
}
