package shop;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import oracle.Oracle;
import oracle.Trails;

public class Driver implements QuarkusApplication {
  public static void main(String[] args) {
    Quarkus.run(Driver.class, (status, failure) -> {
      if (failure != null) throw new AssertionError(failure);
    });
  }

  @Override
  public int run(String... args) {
    var trail = new Trails(Trail.ENTRIES);
    Orders orders = bean(Orders.class);
    trail.intercepts("self-call", "save", orders::place);
    trail.intercepts("no-priority", "save", orders::save);
    trail.intercepts("private", "refund", orders::cancel);
    trail.intercepts("private-observer", "onPaid", () -> Arc.container().beanManager().getEvent().select(Integer.class).fire(1));
    trail.intercepts("named-interceptor", "total", orders::total);
    trail.intercepts("static", "purge", Orders::purge);
    trail.intercepts("final", "close", orders::close);
    trail.intercepts("new", "send", orders::confirm);
    trail.intercepts("post-construct", "load", bean(Catalogue.class)::open);
    Oracle.works("from-post-construct", Trail.ENTRIES.contains("index"), Trail.ENTRIES);
    trail.intercepts("final-class", "open", bean(Catalogue.class)::open);
    trail.intercepts("on-interface", "ship", bean(Shipping.class)::ship);
    trail.intercepts("produced", "send", bean(Mailer.class)::send);
    Oracle.works("requires-new", orders.postApart(), "the transaction keys");
    Oracle.works("cache", orders.isCached(), "two results");
    return 0;
  }

  private static <T> T bean(Class<T> type) {
    return Arc.container().instance(type).get();
  }
}
