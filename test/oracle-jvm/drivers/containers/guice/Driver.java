package shop;

import com.google.inject.Guice;
import com.google.inject.Injector;
import oracle.Oracle;
import oracle.Trails;

public class Driver {
  public static void main(String[] args) {
    var trail = new Trails(Trail.ENTRIES);
    Injector injector = Guice.createInjector(new ShopModule());
    Orders orders = injector.getInstance(Orders.class);
    trail.intercepts("self-call", "save", orders::place);
    trail.intercepts("package-private", "archive", orders::archive);
    trail.intercepts("private", "refund", orders::cancel);
    trail.intercepts("static", "purge", Orders::purge);
    trail.intercepts("final", "close", orders::close);
    trail.intercepts("new", "send", orders::confirm);
    trail.intercepts("never-proceeds", "announced", orders::announce);
    trail.intercepts("provided", "send", injector.getInstance(Mailer.class)::send);
    trail.intercepts("to-instance", "print", injector.getInstance(Printer.class)::print);
    Oracle.succeeds("final-class", "Refunds", () -> injector.getInstance(Refunds.class).pay());
  }
}
