package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      for (String path : "adjacent separated first after-value other-object shared one-each built-in unvalidated".split(" ")) {
        web.answers(path, "POST /" + path + "?name=&quantity=1", "{'name':'','quantity':1}", "true");
      }
    }
  }
}
