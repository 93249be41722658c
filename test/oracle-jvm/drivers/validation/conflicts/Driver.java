package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      for (String path : "valid-first validated-first built-in twice".split(" ")) {
        web.rejects(path, "POST /" + path + "?page=1", "{'name':'x'}");
        web.rejects(path, "POST /" + path + "?page=1", "{'password':'x'}");
      }
      web.rejects("redundant", "POST /redundant", "{}");
      for (String path : "errors dead alive".split(" ")) web.answers(path, "POST /" + path, "{}", "true");
      Web.rejects("service", () -> web.bean(Users.class).register(new User("x", "")));
    }
  }
}
