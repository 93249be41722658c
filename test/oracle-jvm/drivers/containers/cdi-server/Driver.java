package shop;

import java.util.function.Consumer;
import oracle.Oracle;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;

public class Driver {
  public static void main(String[] args) {
    deploys("no-default-constructor", it -> it.select(Invoices.class).get().use(), Invoices.class);
    deploys("protected-constructor", it -> it.select(Receipts.class).get().use(), Receipts.class);
    deploys("record", it -> it.select(Limits.class).get().use(), Limits.class);
    deploys("produced-string", it -> it.select(String.class).get().length(), Settings.class);
    deploys("produced-interface", it -> it.select(Runnable.class).get().run(), Settings.class);
  }

  /** Without relaxed construction Weld SE builds proxies as it does in a server. */
  private static void deploys(String label, Consumer<WeldContainer> use, Class<?> bean) {
    Weld weld = new Weld(label).skipShutdownHook().disableDiscovery().property("org.jboss.weld.construction.relaxed", false);
    Oracle.succeeds(label, "WELD-001", () -> {
      try (var container = weld.addBeanClasses(bean, Taxes.class).initialize()) {
        use.accept(container);
      }
    });
  }
}
