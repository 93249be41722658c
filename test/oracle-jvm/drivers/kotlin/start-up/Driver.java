package shop;

import oracle.App;
import oracle.Oracle;

public class Driver {
  public static void main(String[] args) {
    Oracle.succeeds("cycle", "BeanCurrentlyInCreation", () -> App.of(Orders.class).start().close());
    Oracle.succeeds("lazy-self", "BeanCurrentlyInCreation", () -> App.of(Returns.class).start().close());
    Oracle.succeeds("by-class", "BeanNotOfRequiredType", () -> App.of(CardPayments.class, Checkout.class).start().close());
    Oracle.succeeds("by-interface", "BeanNotOfRequiredType", () -> App.of(CardPayments.class, Subscriptions.class).start().close());
  }
}
