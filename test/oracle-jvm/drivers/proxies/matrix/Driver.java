package probe;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.concurrent.Executor;
import oracle.App;
import oracle.Oracle;
import org.springframework.aop.support.AopUtils;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.CachingConfigurer;
import org.springframework.cache.interceptor.KeyGenerator;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ReflectionUtils;

public class Driver {
  @ComponentScan("probe")
  static class Setup {
    /** Another thread, but one that has ended when the call returns. */
    @Bean
    Executor taskExecutor() {
      return task -> Probe.join(new Thread(task));
    }

    /** The control and the case would otherwise share their one entry. */
    @Bean
    CachingConfigurer keys() {
      return new CachingConfigurer() {
        @Override
        public KeyGenerator keyGenerator() {
          return (target, method, arguments) -> target.getClass();
        }
      };
    }
  }

  public static void main(String[] args) {
    try (var app = App.of(matrix.Application.class, Setup.class).start()) {
      SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ann", "", "ROLE_USER"));
      for (String row : Cases.ALL) {
        String[] columns = row.split(" ");
        Probe.watch = columns[3];
        Probe.controlCall = () -> call(app.getBean(columns[2]), "target");
        run(app, columns[0], columns[1]);
      }
    }
  }

  private static void run(ApplicationContext app, String id, String label) {
    Object bean = app.getBean("case" + id);
    Object caller = app.containsBean("caller" + id) ? app.getBean("caller" + id) : bean;
    compare(app, label, () -> call(caller, "enter"));
    // A public method promises its advice to any caller, not only to the one in the case.
    Method target = find(bean, "target");
    if (target == null || !Modifier.isPublic(target.getModifiers())) return;
    compare(app, label, () -> {
      Probe.control();
      call(bean, "target");
    });
  }

  /** Twice for the cache's sake: once with no transaction open and once inside one. */
  private static void compare(ApplicationContext app, String label, Runnable action) {
    app.getBean(CacheManager.class).getCache("results").clear();
    Probe.CONTROL.clear();
    Probe.CASE.clear();
    Oracle.thrownBy(action::run);
    Oracle.thrownBy(() -> app.getBean(TransactionTemplate.class).executeWithoutResult(status -> action.run()));
    Oracle.works(label, Probe.CASE.equals(Probe.CONTROL), Probe.CASE + " where the control had " + Probe.CONTROL);
  }

  /** A method of the proxy, or a static one of the bean's class. */
  private static Method find(Object bean, String name) {
    Method own = ReflectionUtils.findMethod(AopUtils.getTargetClass(bean), name);
    return Modifier.isStatic(own.getModifiers()) ? own : ReflectionUtils.findMethod(bean.getClass(), name);
  }

  private static void call(Object bean, String name) {
    Method method = find(bean, name);
    method.setAccessible(true);
    ReflectionUtils.invokeMethod(method, bean);
  }
}
