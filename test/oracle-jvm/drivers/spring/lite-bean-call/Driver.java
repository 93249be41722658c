package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    for (Class<?> config :
        List.of(
            FullConfig.class,
            LiteConfig.class,
            AutoConfig.class,
            ComponentWithBeans.class,
            StaticConfig.class,
            InheritingConfig.class,
            SharedConfig.class,
            InjectingConfig.class)) {
      try (var app = App.of(config).start()) {
        same(config.getSimpleName(), app.getBean("checkout", Checkout.class).prices(), app.getBean("prices"));
        if (config != LiteConfig.class) continue;
        same("chained", app.getBean(Till.class).checkout(), app.getBean("checkout"));
        same("nested", app.getBean("nestedCheckout", Checkout.class).prices(), app.getBean("nestedPrices"));
      }
    }
  }

  private static void same(String label, Object used, Object bean) {
    Oracle.works(label, used == bean, used + " and " + bean);
  }
}
