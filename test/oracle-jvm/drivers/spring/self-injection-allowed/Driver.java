package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;

public class Driver {
  public static void main(String[] args) {
    for (Class<?> type : List.of(Orders.class, Mailer.class, Invoices.class, Signups.class, Stock.class)) {
      Oracle.succeeds(type.getSimpleName(), "BeanCurrentlyInCreation", () -> {
        try (var app = App.of(type, AsyncConfig.class).start()) {
          Object bean = app.getBean(type);
          if (!AopUtils.isAopProxy(bean)) return;
          // From Spring 6.2 start-up can swallow the failure and leave the bean with a reference that lacks advice.
          var field = type.getDeclaredField("self");
          field.setAccessible(true);
          Object self = field.get(AopProxyUtils.getSingletonTarget(bean));
          Oracle.works(type.getSimpleName(), AopUtils.isAopProxy(self) && resolvesTo(self, bean), self.getClass());
        }
      });
    }
  }

  /** A lazy reference is a proxy whose target is the bean. */
  private static boolean resolvesTo(Object self, Object bean) throws Exception {
    return self == bean || ((Advised) self).getTargetSource().getTarget() == bean;
  }
}
