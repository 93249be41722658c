package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String order = "{'name':'','quantity':1}";
      web.rejects("mono", "POST /mono", order);
      web.rejects("flux", "POST /flux", "[" + order + "]");
      web.rejects("model", "POST /model?name=&quantity=1", "");
      for (String path : "form body async-form".split(" ")) web.answers(path, "POST /" + path + "?name=&quantity=1", order, "true");
    }
  }
}
