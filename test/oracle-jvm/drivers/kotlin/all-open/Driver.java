package shop;

public class Driver {
  public static void main(String[] args) {
    Beans.transacts("stereotype", Orders.class, Orders::place);
    Beans.transacts("written-final", Orders.class, Orders::cancel);
    Beans.transacts("composed", Checkout.class, Checkout::pay);
    Beans.transacts("class-level", Stock.class, Stock::reserve);
    Beans.transacts("superclass", Cleanup.class, Cleanup::sweep);
    Beans.transacts("interface", Reindex.class, Reindex::run);
    Beans.transacts("method-level", Invoices.class, Invoices::issue);
    Beans.transacts("jakarta", Payments.class, Payments::charge);
    Beans.transacts("final-class", Returns.class, Returns::accept);
  }
}
