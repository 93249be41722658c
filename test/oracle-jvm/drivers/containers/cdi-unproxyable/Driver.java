package shop;

import java.util.function.Consumer;
import oracle.Oracle;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

public class Driver {
  public static void main(String[] args) {
    deploys("final-class", it -> it.select(Prices.class).get().use(), Prices.class);
    deploys("final-method", it -> it.select(Taxes.class).get().use(), Taxes.class);
    deploys("harmless-finals", it -> it.select(Discounts.class).get().use(), Discounts.class);
    deploys("relaxed-constructor", it -> it.select(Invoices.class).get().use(), Invoices.class, Discounts.class);
    deploys("pseudo-scope", it -> it.select(Clock.class).get().use(), Clock.class);
    deploys("by-interface", it -> it.select(Gateway.class).get().use(), CardGateway.class);
    deploys("intercepted-final-class", it -> it.select(Refunds.class).get().use(), Refunds.class);
    deploys("intercepted-final-method", it -> it.select(Returns.class).get().use(), Returns.class);
    deploys("final-beside-intercepted", it -> it.select(Labels.class).get().use(), Labels.class);
    deploys("final-under-class-binding", it -> it.select(Parcels.class).get().use(), Parcels.class);
  }

  private static void deploys(String label, Consumer<WeldContainer> use, Class<?>... beans) {
    Weld weld = new Weld(label).skipShutdownHook().disableDiscovery();
    Oracle.succeeds(label, "WELD-001", () -> {
      try (var container = weld.addBeanClasses(beans).addBeanClass(AuditInterceptor.class).initialize()) {
        use.accept(container);
      }
    });
  }
}
