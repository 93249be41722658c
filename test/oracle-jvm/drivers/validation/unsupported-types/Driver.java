package shop;

import jakarta.validation.Validator;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of().start()) {
      Validator validator = app.getBean(Validator.class);
      for (Class<?> form : Forms.class.getClasses()) {
        if (form.isEnum() || form.isInterface()) continue;
        String label = form.getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase();
        Oracle.succeeds(label, "HV000", () -> validator.validate(form.getConstructor().newInstance()));
      }
    }
  }
}
