package shop;

import oracle.App;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(Catalogue.class).autoConfigure("Retry").start()) {
      Catalogue catalogue = app.getBean(Catalogue.class);
      Probes.retries("interface", catalogue::download);
      Probes.retries("composed", catalogue::upload);
      Probes.retries("direct", catalogue::verify);
    }
  }
}
