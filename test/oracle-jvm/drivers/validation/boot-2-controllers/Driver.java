package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      web.rejects("request-param", "GET /search?page=0", "");
      web.rejects("request-param", "GET /orders/x", "");
      web.answers("binding-result", "POST /form", order, "true");
      web.rejects("list", "POST /list", "[" + order + "]");
      web.rejects("element-constraint", "POST /tags", "['']");
      web.rejects("validated-param", "GET /paged?page=0", "");
      web.rejects("validated-list", "POST /paged", "[" + order + "]");
      web.rejects("from-superclass", "POST /inherited", order);
    }
  }
}
