package shop;

public class Driver {
  public static void main(String[] args) {
    Beans.transacts("final-class", Orders.class, Orders::place);
    Beans.transacts("final-method", Invoices.class, Invoices::issue);
    Beans.transacts("open-method", Invoices.class, Invoices::cancel);
    Beans.transacts("override", Couriers.class, Couriers::ship);
  }
}
