package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Customers.class).start()) {
      Customers customers = app.getBean(Customers.class);
      rejects("self-call", () -> customers.importName(""));
      rejects("checked-by-the-caller", () -> customers.invite(""));
      rejects("private", () -> customers.rename(""));
      rejects("final", () -> customers.greet(""));
    }
  }

  static void rejects(String label, Oracle.Action action) {
    Throwable thrown = Oracle.thrownBy(action);
    Oracle.works(label, thrown instanceof jakarta.validation.ConstraintViolationException, thrown);
  }
}
