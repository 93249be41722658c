package shop;

import oracle.App;
import oracle.Oracle;
import org.springframework.transaction.support.TransactionSynchronizationManager;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class).autoConfigure(".*").start()) {
      app.getBean(Orders.class)
          .place(() -> Oracle.works("transaction", TransactionSynchronizationManager.isActualTransactionActive(), "active"));
    }
  }
}
