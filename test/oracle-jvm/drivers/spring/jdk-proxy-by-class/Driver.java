package shop;

import oracle.App;
import oracle.Oracle;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    Probes.starts("constructor", "JdbcOrders", JdbcOrders.class, Checkout.class);
    Probes.starts("field", "JdbcOrders", JdbcOrders.class, Janitor.class);
    Probes.starts("interface", "JdbcOrders", JdbcOrders.class, Admin.class);
    try (var app = App.of(JdbcOrders.class, Admin.class).start()) {
      Admin admin = app.getBean(Admin.class);
      Oracle.succeeds("cast", "ClassCastException", admin::byCast);
      Oracle.succeeds("lookup", "NoSuchBeanDefinition", admin::byLookup);
      Oracle.succeeds("tested", "ClassCastException", admin::byTest);
    }
  }
}
