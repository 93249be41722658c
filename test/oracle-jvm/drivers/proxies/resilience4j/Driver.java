package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    var builder = App.of(Carrier.class).autoConfigure("Retry|FallbackConfiguration");
    try (var app = builder.properties("resilience4j.retry.instances.carrier.wait-duration=1ms").start()) {
      retries("from-outside", app.getBean(Carrier.class)::book);
      retries("self-call", app.getBean(Carrier.class)::bookAll);
    }
  }

  static void retries(String label, Oracle.Action action) {
    Carrier.attempts = 0;
    Oracle.thrownBy(action);
    Oracle.works(label, Carrier.attempts > 1, Carrier.attempts + " attempts");
  }
}
