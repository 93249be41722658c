package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    Probes.starts("final-class", "final", FinalWiring.class);
    Probes.starts("final-method", "must not be private or final", HalfOpenWiring.class);
    Probes.starts("open", "final", OpenWiring.class);
    try (var app = App.of(OpenWiring.class).start()) {
      Prices used = app.getBean(Checkout.class).getPrices();
      Oracle.works("companion", used == app.getBean(Prices.class), used);
    }
  }
}
