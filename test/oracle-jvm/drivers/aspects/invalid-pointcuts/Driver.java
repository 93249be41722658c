package shop;

import oracle.App;
import oracle.Oracle;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import shop.service.Orders;

/** Starts each aspect by itself, because in older releases one bad pointcut stops the application. */
public class Driver {
  public static void main(String[] args) throws Exception {
    for (var found : new ClassPathScanningCandidateComponentProvider(true).findCandidateComponents("shop.aspects")) {
      Class<?> aspect = Class.forName(found.getBeanClassName());
      Trail.ENTRIES.clear();
      Throwable thrown = Oracle.thrownBy(() -> {
        try (var app = App.of(aspect, Orders.class).start()) {
          app.getBean(Orders.class).place("A-1");
        }
      });
      Oracle.works(aspect.getSimpleName(), Trail.ENTRIES.contains(aspect.getSimpleName()), thrown);
    }
  }
}
