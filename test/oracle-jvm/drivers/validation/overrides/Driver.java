package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      Oracle.succeeds("adds", "HV000151", () -> web.bean(Services.Adds.class).take(1));
      Oracle.succeeds("changes", "HV000151", () -> web.bean(Services.Changes.class).take(1));
      Web.rejects("repeats", () -> web.bean(Services.Repeats.class).take(10));
      Web.rejects("omits", () -> web.bean(Services.Omits.class).take(10));
      Oracle.succeeds("parallel", "HV000152", () -> web.bean(Services.Parallel.class).take(1));
      Oracle.succeeds("cascades-twice", "HV000131", () -> web.bean(Services.CascadesTwice.class).next());
      Oracle.succeeds("constrains-void", "HV000132", () -> web.bean(Services.ConstrainsVoid.class).run());
      web.answers("shared-api", "POST /orders", "{'name':'x','quantity':1}", "");
      web.rejects("resolver-only", "POST /quotes", "{'name':'','quantity':1}");
      web.rejects("fix-on-override", "POST /drafts", "{'name':'','quantity':1}");
    }
  }
}
