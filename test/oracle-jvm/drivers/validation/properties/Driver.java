package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    String[][] settings = {
      {"no-validated", "cart.size"},
      {"validated", "mail.port"},
      {"nested", "search.pool.size"},
      {"valid-nested", "storage.pool.size"},
      {"bean-method", "primary.size"},
      {"plain-bean-method", "retry.attempts"},
      {"value-field", "uploads.limit"},
    };
    for (String[] setting : settings) {
      Throwable failure = Oracle.thrownBy(() -> App.of(ShopApplication.class).properties(setting[1] + "=100").start().close());
      while (failure != null && failure.getCause() != null) failure = failure.getCause();
      Oracle.works(setting[0], String.valueOf(failure).contains("BindValidationException"), failure);
    }
  }
}
