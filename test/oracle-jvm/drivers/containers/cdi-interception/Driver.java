package shop;

import oracle.Oracle;
import oracle.Trails;
import org.jboss.weld.environment.se.Weld;

public class Driver {
  public static void main(String[] args) {
    var trail = new Trails(Trail.ENTRIES);
    try (var container = new Weld().setClassLoader(Driver.class.getClassLoader()).skipShutdownHook().initialize()) {
      Orders orders = container.select(Orders.class).get();
      trail.intercepts("self-call", "save", orders::place);
      trail.intercepts("client-proxy", "save", orders::placeThroughProxy);
      trail.intercepts("named-interceptor", "timed total", orders::report);
      trail.intercepts("private", "refund", orders::cancel);
      trail.intercepts("static", "purge", Orders::purge);
      trail.intercepts("package-private", "archive", orders::archive);
      trail.intercepts("private-observer", "onPaid", () -> container.event().select(Integer.class).fire(1));
      trail.intercepts("post-construct", "load", container.select(Catalogue.class).get()::open);
      Stock stock = container.select(Stock.class).get();
      trail.intercepts("from-post-construct", "count", stock::reserve);
      trail.intercepts("stereotype", "reserve", stock::reserve);
      trail.intercepts("inherited-binding", "renew", container.select(Subscriptions.class).get()::start);
      trail.intercepts("override", "send", container.select(Newsletters.class).get()::send);

      Ledger ledger = container.select(Ledger.class).get();
      Oracle.works("no-transaction", ledger.post() != null, "the transaction key");
      Oracle.works("joins", ledger.postInOne(), "the transaction keys");
      Oracle.works("requires-new", ledger.postApart(), "the transaction keys");
      Oracle.succeeds("retry", "offline", container.select(Rates.class).get()::convert);

      Shipping shipping = container.select(Shipping.class).get();
      trail.intercepts("on-interface", "ship", shipping::ship);
      trail.intercepts("repeated", "track", shipping::track);
      trail.intercepts("produced", "send", container.select(Mailer.class).get()::send);
      trail.intercepts("interception-factory", "print", container.select(Printer.class).get()::print);
      trail.intercepts("new", "send", container.select(Devices.class).get()::sendOnce);
    }
  }
}
