package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).start()) {
      Prices prices = app.getBean(Prices.class);
      Oracle.works("read", prices.total("tea").equals(prices.total("tea")), "two totals");
      Oracle.works("refresh", prices.refresh("tea").equals(prices.priceOf("tea")), "the refreshed price");
      evicts("evict", prices, () -> prices.withdraw("tea"));
      evicts("caller-evicts-all", prices, () -> prices.reprice(List.of("tea")));
      evicts("caller-evicts-the-key", prices, () -> prices.retire(new Prices.Product("tea")));
      evicts("caller-evicts-another-key", prices, () -> prices.merge("chai", "tea"));
      evicts("caller-evicts-another-cache", prices, () -> prices.endOffer("tea"));
    }
  }

  static void evicts(String label, Prices prices, Runnable action) {
    int before = prices.priceOf("tea");
    action.run();
    int after = prices.priceOf("tea");
    Oracle.works(label, after != before, before + ", then " + after);
  }
}
