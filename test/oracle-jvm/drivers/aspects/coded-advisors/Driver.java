package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      app.getBean(Orders.class).checkout();
      app.getBean(Reports.class).monthly();
      for (String entry : List.of("metered", "throttled", "locked", "traced")) {
        Oracle.works(entry, Trail.ENTRIES.contains(entry), Trail.ENTRIES);
      }
    }
  }
}
