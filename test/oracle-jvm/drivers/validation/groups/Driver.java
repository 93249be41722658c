package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      for (String path : "nothing only-grouped redefined".split(" ")) web.rejects(path, "POST /" + path, "{}");
      web.rejects("no-default", "POST /no-default", "{'password':'x'}");
      web.rejects("extends-default", "POST /extends-default", "{'id':1}");
      web.rejects("sequence", "POST /sequence", "{'name':'x'}");
      web.rejects("sequence", "POST /sequence", "{'tier':'x'}");
      web.rejects("unselected", "POST /unselected", "{'title':'x'}");
      web.rejects("converted", "POST /converted", "{'terms':{}}");
      web.rejects("on-method", "POST /on-method", "{'name':'x'}");
      Web.rejects("beside-valid", () -> web.bean(Drafts.class).sign(null));
      Web.rejects("parameter-extends-default", () -> web.bean(Drafts.class).rename(""));
    }
  }
}
