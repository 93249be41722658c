package shop;

import oracle.App;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).autoConfigure(".*").start()) {
      Probes.retries("retry", app.getBean(Catalogue.class)::download);
    }
  }
}
