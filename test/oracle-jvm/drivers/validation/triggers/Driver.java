package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      for (String path : "body on-method valid validated composed by-name on-class".split(" ")) {
        web.rejects(path, "POST /" + path, order);
      }
      for (String path : "part valid-part".split(" ")) Web.judge(path, web.sendPart("POST /" + path, "order", order));
      for (String path : "model implicit valid-model page".split(" ")) web.rejects(path, "GET /" + path + "?page=0", "");
      web.rejects("inherited", "POST /inherited", "{}");
      web.rejects("getter", "POST /getter", "{'code':'x'}");
      web.rejects("custom", "POST /custom", "{'sku':'x'}");
      web.rejects("elements", "POST /elements", "{'tags':['']}");
      web.rejects("generic", "POST /generic", "{'content':" + order + "}");
      web.answers("with-errors", "POST /with-errors", order, "true");
      web.rejects("generic-base", "POST /archive", order);
      web.rejects("from-superclass", "PUT /archive", order);
      web.rejects("from-interface", "POST /api", order);
    }
  }
}
