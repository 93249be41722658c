package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      web.rejects("no-provider", "POST /orders", "{'name':'','quantity':1}");
    }
  }
}
