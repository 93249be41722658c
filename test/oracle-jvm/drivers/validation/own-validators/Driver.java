package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      web.rejects("inspected", "POST /inspected", order);
      web.rejects("uninspected", "POST /uninspected", order);
      web.rejects("binder-on-collection", "POST /batch", "[" + order + "]");
      web.rejects("binder-replaces", "POST /parcel", "{'order':" + order + "}");
      web.rejects("binder-waits", "PUT /batch", "[" + order + "]");
      web.rejects("other-name", "POST /single", order);
    }
  }
}
