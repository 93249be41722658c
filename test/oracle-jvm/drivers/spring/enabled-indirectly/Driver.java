package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Catalogue catalogue = app.getBean(Catalogue.class);
      Refunds refunds = app.getBean(Refunds.class);
      Probes.leavesThread("async", catalogue::announce);
      Probes.caches("cache", catalogue::articles);
      Probes.schedules("schedule", app, "refresh");
      Probes.retries("retry", catalogue::download);
      Probes.refuses("pre-post", refunds::grant);
      Probes.refuses("secured", refunds::revoke);
      Probes.refuses("jsr250", refunds::purge);
      Oracle.succeeds("current-proxy", "Cannot find current proxy", catalogue::featured);
      Oracle.succeeds("async-proxy", "Cannot find current proxy", () -> catalogue.featuredLater().join());
    }
  }
}
