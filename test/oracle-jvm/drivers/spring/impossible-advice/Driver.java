package shop;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import oracle.App;
import oracle.Oracle;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopConfig.class, Catalogue.class, Reports.class).start()) {
      Catalogue catalogue = app.getBean(Catalogue.class);
      Probes.caches("condition", catalogue::articles);
      Probes.caches("grouped", catalogue::offers);
      Probes.caches("unless", catalogue::brands);
      Oracle.succeeds("key", "SpelEvaluationException", catalogue::colours);
      Oracle.succeeds("put-key", "SpelEvaluationException", catalogue::reloadColours);
      Oracle.succeeds("sync", "does not support", catalogue::sizes);
      Reports reports = app.getBean(Reports.class);
      Map.<String, Supplier<?>>of("value", reports::render, "future", reports::renderLater, "stage", reports::renderInStages)
          .forEach((label, call) -> Oracle.succeeds(label, "return", () -> Objects.requireNonNull(call.get(), "returned null")));
    }
  }
}
