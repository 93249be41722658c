package shop;

import oracle.App;
import oracle.Web;

public class Driver {
  public static void main(String[] args) throws Exception {
    try (var web = new Web(App.of(ShopApplication.class))) {
      String address = "{'city':''}";
      String[][] bodies = {
        {"object", "{'billing':%s}"},
        {"list", "{'stops':[%s]}"},
        {"array", "{'depots':[%s]}"},
        {"map", "{'byLabel':{'home':%s}}"},
        {"nested", "{'routes':[[%s]]}"},
        {"validated-type", "{'voucher':{'code':''}}"},
        {"subtype", "{'payment':{'kind':'card','number':''}}"},
        {"indirect", "{'gift':{'recipient':%s}}"},
        {"generic", "{'box':{'content':%s}}"},
        {"same-type", "{'replaces':{'shipping':%s}}"},
        {"valid", "{'shipping':%s}"},
        {"valid-list", "{'lines':[{'quantity':0}]}"},
        {"valid-element", "{'pickups':{'home':%s}}"},
        {"valid-getter", "{'origin':%s}"},
      };
      for (String[] body : bodies) web.rejects(body[0], "POST /orders", body[1].formatted(address));
      web.answers("null-passes", "POST /orders", "{'shipping':null}", "");
    }
  }
}
