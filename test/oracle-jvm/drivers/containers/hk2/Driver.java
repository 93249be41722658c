package shop;

import oracle.Oracle;
import org.glassfish.jersey.process.internal.RequestScope;
import org.glassfish.jersey.server.ApplicationHandler;
import org.glassfish.jersey.server.ResourceConfig;

public class Driver {
  public static void main(String[] args) {
    var services = new ApplicationHandler(new ResourceConfig().register(new ShopBinder())).getInjectionManager();
    services.getInstance(RequestScope.class).runInScope(() -> {
      services.getInstance(Visitor.class).signIn("ada");
      services.getInstance(Basket.class).assign("ada");
      Greeter greeter = services.getInstance(Greeter.class);
      greeter.readings().forEach((label, reading) -> Oracle.works(label, "ada".equals(reading.get()), reading.get()));
      Oracle.works("stateless", "hello".equals(greeter.greet()), greeter.greet());
      String payer = services.getInstance(Checkout.class).payer();
      Oracle.works("same-scope", "ada".equals(payer), payer);
    });
  }
}
