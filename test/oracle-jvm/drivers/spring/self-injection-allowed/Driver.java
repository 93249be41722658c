package shop;

import java.util.List;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    for (Class<?> bean : List.of(Orders.class, Mailer.class, Invoices.class, Signups.class, Stock.class)) {
      Probes.starts(bean.getSimpleName(), "BeanCurrentlyInCreation", bean, AsyncConfig.class);
    }
  }
}
