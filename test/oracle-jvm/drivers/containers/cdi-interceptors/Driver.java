package shop;

import oracle.Oracle;
import oracle.Trails;
import org.jboss.weld.environment.se.Weld;

public class Driver {
  public static void main(String[] args) {
    var trail = new Trails(Trail.ENTRIES);
    try (var container = new Weld().setClassLoader(Driver.class.getClassLoader()).skipShutdownHook().initialize()) {
      Orders orders = container.select(Orders.class).get();
      trail.intercepts("listed", "place", orders::place);
      trail.intercepts("proceeds-in-helper", "placed", orders::place);
      trail.intercepts("not-enabled", "count", orders::count);
      trail.intercepts("not-an-interceptor", "find", orders::find);
      trail.intercepts("never-proceeds", "announced", orders::announce);
      Journal journal = container.select(Journal.class).get();
      trail.intercepts("calls-other-bean", "placed", () -> Oracle.thrownBy(journal::append));
      Oracle.succeeds("loop", "StackOverflowError", journal::append);
    }
  }
}
