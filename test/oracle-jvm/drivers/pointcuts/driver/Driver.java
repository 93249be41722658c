package shop.core;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.*;
import oracle.Oracle;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.util.ReflectionUtils;
import shop.core.sub.StockService;
import shop.model.Order;

/** Calls every method through a proxy that has one advisor for each expression, and records which of them ran. */
public class Driver {
  private static final Map<Class<?>, Object> SAMPLES =
      Map.of(int.class, 1, long.class, 1L, Long.class, 1L, String.class, "a", List.class, List.of(), Map.class, Map.of());

  public static void main(String[] args) throws Exception {
    Map<Integer, AspectJExpressionPointcut> pointcuts = new TreeMap<>();
    for (int i = 0; i < Expressions.ALL.length; i++) {
      var pointcut = new AspectJExpressionPointcut(Base.class, new String[0], new Class<?>[0]);
      pointcut.setExpression(Expressions.ALL[i]);
      Throwable thrown = Oracle.thrownBy(pointcut::getPointcutExpression);
      Oracle.works("parse " + i, thrown == null, thrown);
      if (thrown == null) pointcuts.put(i, pointcut);
    }
    for (Object bean : List.of(new OrderService(), new StockService(), new StockService.Shelf())) {
      observe(bean, pointcuts);
    }
  }

  private static void observe(Object bean, Map<Integer, AspectJExpressionPointcut> pointcuts) throws Exception {
    Set<Integer> ran = new HashSet<>();
    var factory = new ProxyFactory(bean);
    factory.setProxyTargetClass(true);
    factory.addAdvisor(ExposeInvocationInterceptor.ADVISOR);
    pointcuts.forEach((index, pointcut) -> {
      MethodInterceptor advice = call -> {
        ran.add(index);
        return call.proceed();
      };
      factory.addAdvisor(new DefaultPointcutAdvisor(pointcut, advice));
    });
    Object proxy = factory.getProxy(Driver.class.getClassLoader());
    for (Method method : ReflectionUtils.getUniqueDeclaredMethods(bean.getClass(), ReflectionUtils.USER_DECLARED_METHODS)) {
      if (method.getDeclaringClass() == Base.class && method.getName().equals("overridden")) continue;
      ran.clear();
      method.setAccessible(true);
      method.invoke(proxy, Arrays.stream(method.getParameterTypes()).map(Driver::sample).toArray());
      for (int index : pointcuts.keySet()) {
        Oracle.works(index + " " + bean.getClass().getSimpleName() + "." + method.getName(), ran.contains(index), "");
      }
    }
  }

  private static Object sample(Class<?> type) {
    return type.isArray() ? Array.newInstance(type.getComponentType(), 0) : SAMPLES.getOrDefault(type, new Order());
  }
}
