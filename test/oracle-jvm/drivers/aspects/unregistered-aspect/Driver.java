package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      app.getBean(Orders.class).place();
      for (String aspect : List.of("Forgotten", "Imported")) {
        Oracle.works(aspect, Trail.ENTRIES.contains(aspect), Trail.ENTRIES);
      }
    }
  }
}
