package shop;

import oracle.App;
import oracle.Oracle;
import org.springframework.aop.support.AopUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import shop.service.AuditLog;
import shop.service.Orders;

/** With each aspect by itself, is the advice applied and an order still placed? */
public class Driver {
  public static void main(String[] args) throws Exception {
    for (var found : new ClassPathScanningCandidateComponentProvider(true).findCandidateComponents("shop.aspects")) {
      Class<?> aspect = Class.forName(found.getBeanClassName());
      Trail.ENTRIES.clear();
      Throwable thrown = Oracle.thrownBy(() -> {
        try (var app = App.of(aspect, Orders.class, AuditLog.class).start()) {
          Orders orders = app.getBean(Orders.class);
          if (!AopUtils.isAopProxy(orders)) throw new IllegalStateException("the advice was dropped");
          orders.place();
        }
      });
      Oracle.works(aspect.getSimpleName(), thrown == null && Trail.ENTRIES.contains("placed"), thrown);
    }
  }
}
