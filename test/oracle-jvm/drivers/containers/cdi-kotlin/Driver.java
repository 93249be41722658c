package shop;

import java.util.function.Consumer;
import oracle.Oracle;
import oracle.Trails;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

public class Driver {
  public static void main(String[] args) {
    var trail = new Trails(AuditingKt.getTrail());
    try (var container = start(Orders.class)) {
      trail.intercepts("self-call", "save", container.select(Orders.class).get()::place);
      trail.intercepts("open-method", "save", container.select(Orders.class).get()::save);
    }
    deploys("closed-class", Prices.class, Prices::use);
    deploys("closed-property", Taxes.class, Taxes::use);
    deploys("closed-method", Returns.class, Returns::use);
  }

  private static WeldContainer start(Class<?> bean) {
    return new Weld(bean.getName()).skipShutdownHook().disableDiscovery().addBeanClasses(bean, AuditInterceptor.class).initialize();
  }

  private static <T> void deploys(String label, Class<T> bean, Consumer<T> use) {
    Oracle.succeeds(label, "WELD-001", () -> {
      try (var container = start(bean)) {
        use.accept(container.select(bean).get());
      }
    });
  }
}
