package shop;

import jakarta.validation.Validation;
import java.util.List;
import oracle.Oracle;

public class Driver {
  private static List<String> violations;

  public static void main(String[] args) {
    var blank = new Address("");
    try (var factory = Validation.buildDefaultValidatorFactory()) {
      var found = factory.getValidator().validate(new Signup("", "", "", "", blank, blank, blank, List.of("")));
      violations = found.stream().map(violation -> violation.getPropertyPath().toString()).toList();
    }
    checks("no-target", "name");
    checks("field", "email");
    checks("getter", "phone");
    checks("parameter", "title");
    checks("cascade-no-target", "home");
    checks("cascade-field", "work");
    checks("no-cascade", "billing");
    checks("type-argument", "tags");
    checks("body", "nickname");
  }

  private static void checks(String label, String property) {
    Oracle.works(label, violations.stream().anyMatch(path -> path.startsWith(property)), violations);
  }
}
