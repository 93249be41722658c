package shop;

import oracle.App;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Probes.caches("cache", app.getBean(Catalogue.class)::articles);
    }
  }
}
