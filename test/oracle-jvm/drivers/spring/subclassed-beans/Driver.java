package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    Probes.starts("private-bean", "must not be private or final", PrivateBeanConfig.class);
    Probes.starts("final-bean", "must not be private or final", FinalBeanConfig.class);
    Probes.starts("final-class", "may not be final", FinalConfig.class);
    Probes.starts("idle-final-class", "may not be final", IdleFinalConfig.class);
    Probes.starts("private-constructor", "No visible constructors", HiddenConfig.class);
    Probes.starts("lite", "final", LiteConfig.class);
    Probes.starts("final-lookup-class", "Cannot subclass final class", Kiosk.class, Basket.class);
    try (var app = App.of(Counter.class, Basket.class).start()) {
      var baskets = app.getBean(Counter.class).baskets();
      var labels = List.of("lookup", "private-lookup", "final-lookup");
      for (int i = 0; i < labels.size(); i++) Oracle.works(labels.get(i), baskets.get(i) != null, baskets);
    }
    Oracle.succeeds("product-lookup", "no basket", () -> {
      try (var app = App.of(StallConfig.class, Basket.class).start()) {
        java.util.Objects.requireNonNull(app.getBean(Stall.class).open(), "no basket");
      }
    });
  }
}
