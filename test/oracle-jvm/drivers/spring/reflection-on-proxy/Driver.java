package shop;

import java.util.Map;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Refunds.class, Greeter.class, Registry.class).start()) {
      Registry registry = app.getBean(Registry.class);
      Map.of(
              "class", registry.byClass(),
              "method", registry.byMethod(),
              "inherited", registry.byInherited(),
              "target-class", registry.byTargetClass(),
              "unproxied", registry.byUnproxied())
          .forEach((label, isFound) -> Oracle.works(label, isFound, "found: " + isFound));
    }
  }
}
