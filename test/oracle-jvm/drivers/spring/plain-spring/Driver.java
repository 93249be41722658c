package shop;

import oracle.Oracle;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public class Driver {
  public static void main(String[] args) {
    try (var app = new AnnotationConfigApplicationContext(ShopConfig.class)) {
      app.getBean(Orders.class)
          .place(() -> Oracle.works("transaction", TransactionSynchronizationManager.isActualTransactionActive(), "active"));
      var entries = app.getBean(Audit.class).entries;
      Oracle.works("aspect", !entries.isEmpty(), entries);
    }
  }
}
