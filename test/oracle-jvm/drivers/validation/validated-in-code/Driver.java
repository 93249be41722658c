package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      for (String path : "helper validated-service service-layer preview".split(" ")) web.rejects(path, "POST /" + path, order);
      for (String path : "loop callback".split(" ")) web.rejects(path, "POST /" + path, "[" + order + "]");
      web.rejects("part", "POST /part", "{'order':" + order + "}");
      web.rejects("validated-by-helper", "POST /gift", "{'to':'x','order':" + order + "}");
      web.rejects("converted", "POST /converted", "{'name':'x','contact':'x'}");
      web.rejects("by-hand", "POST /by-hand", "{'amount':0}");
      web.rejects("another", "POST /another", "{}");
    }
  }
}
