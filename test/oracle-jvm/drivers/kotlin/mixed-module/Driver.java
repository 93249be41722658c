package shop;

public class Driver {
  public static void main(String[] args) {
    Beans.transacts("kotlin-calls-java", Books.class, Books::restock);
    Beans.transacts("java-calls-kotlin", Films.class, Films::restock);
  }
}
