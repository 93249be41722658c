package shop;

import oracle.Web;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var context = new AnnotationConfigApplicationContext(Main.class)) {
      Web.rejects("no-post-processor", () -> context.getBean(Billing.class).charge(0));
    }
  }
}
