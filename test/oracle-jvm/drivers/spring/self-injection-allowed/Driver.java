package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    for (Class<?> bean : List.of(Orders.class, Mailer.class, Invoices.class, Signups.class, Stock.class)) {
      // From Spring 6.2 start-up swallows this failure, and it comes back when the bean is asked for.
      Oracle.succeeds(bean.getSimpleName(), "BeanCurrentlyInCreation", () -> {
        try (var app = App.of(bean, AsyncConfig.class).start()) {
          app.getBean(bean);
        }
      });
    }
  }
}
