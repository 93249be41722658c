package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      for (String path : "static-field static-getter no-getter boxed-getter getter setter not-constraint retention".split(" ")) {
        web.rejects(path, "POST /" + path, "{'name':''}");
      }
    }
  }
}
