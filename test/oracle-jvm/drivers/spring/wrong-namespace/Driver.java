package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Probes;
import oracle.Transactions;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Legacy.class, Current.class, SecurityConfig.class, Transactions.class).start()) {
      Legacy legacy = app.getBean(Legacy.class);
      Probes.begins("javax-transactional", app, legacy::book);
      Probes.begins("jakarta-transactional", app, app.getBean(Current.class)::book);
      Probes.refuses("javax-roles", legacy::purge);
      var labels = List.of("javax-resource", "javax-inject", "javax-post-construct");
      var state = legacy.state();
      for (int i = 0; i < labels.size(); i++) Oracle.works(labels.get(i), state.get(i) != null, state.get(i));
    }
  }
}
