package shop;

import oracle.App;
import oracle.Oracle;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

public class Driver {
  @EnableConfigurationProperties(Settings.class)
  static class Bound {}

  public static void main(String[] args) {
    starts("final", Invoices.class);
    starts("final-with-an-interface", Receipts.class);
    starts("record", Refunds.class);
    starts("private-constructor", Vouchers.class);
    starts("sealed", Credits.class);
    starts("final-without-advice", Rates.class);
    starts("validated-properties", Bound.class);
  }

  static void starts(String label, Class<?> bean) {
    Oracle.succeeds(label, "AopConfigException", () -> App.of(bean).start().close());
  }
}
