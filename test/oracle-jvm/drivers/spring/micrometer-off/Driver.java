package shop;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).autoConfigure(".*").start()) {
      app.getBean(Orders.class).place();
      app.getBean(Orders.class).cancel();
      for (String name : List.of("orders.placed", "orders.cancelled")) {
        var meters = app.getBean(MeterRegistry.class).find(name).meters();
        Oracle.works(name, !meters.isEmpty(), meters);
      }
    }
  }
}
