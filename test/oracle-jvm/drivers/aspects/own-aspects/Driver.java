package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import shop.service.OrderService;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      OrderService orders = app.getBean(OrderService.class);
      leaves("refund", orders::close, "audit refund");
      leaves("refund-through-proxy", orders::closeThroughProxy, "audit refund");
      leaves("same-advice", orders::refundTwice, "audit refund");
      leaves("other-entry", orders::cancel, "audit refund");
      leaves("ship", orders::complete, "announce parcel");
      leaves("purge", orders::tidy, "audit purge");
      List<String> direct = trailOf(() -> orders.ship(1));
      Oracle.works("other-return-type", trailOf(orders::preview).containsAll(direct), direct);
    }
  }

  static void leaves(String label, Runnable call, String entry) {
    List<String> trail = trailOf(call);
    Oracle.works(label, trail.contains(entry), trail);
  }

  static List<String> trailOf(Runnable call) {
    Trail.ENTRIES.clear();
    call.run();
    return List.copyOf(Trail.ENTRIES);
  }
}
