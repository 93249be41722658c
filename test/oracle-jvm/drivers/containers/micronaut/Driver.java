package shop;

import io.micronaut.context.ApplicationContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oracle.Oracle;
import oracle.Trails;

public class Driver {
  public static void main(String[] args) throws Exception {
    var trail = new Trails(Trail.ENTRIES);
    try (var context = ApplicationContext.builder().classLoader(Driver.class.getClassLoader()).deduceEnvironment(false).start()) {
      Orders orders = context.getBean(Orders.class);
      trail.intercepts("self-call", "save", orders::place);
      trail.intercepts("package-private", "archive", orders::archive);
      trail.intercepts("new", "send", orders::confirm);
      trail.intercepts("static", "purge", Orders::purge);
      Oracle.succeeds("retry", "offline", orders::convert);
      trail.intercepts("proxy-target", "count", context.getBean(Stock.class)::reserve);
      trail.intercepts("proxy-target-on-method", "weigh", context.getBean(Parcels.class)::ship);
      trail.intercepts("scoped-proxy", "add", context.getBean(Basket.class)::fill);
      var office = io.micronaut.inject.qualifiers.Qualifiers.<Printer>byName("office");
      trail.intercepts("produced", "print", context.getBean(Printer.class, office)::print);
    }
    for (String name : List.of("PrivateMethod", "FinalMethod", "FinalClass", "FinalUnderClassAdvice")) {
      String errors = Files.readString(Path.of(Driver.class.getResource("/" + name + ".errors").toURI()));
      Oracle.works(name, errors.isEmpty(), errors);
    }
  }
}
