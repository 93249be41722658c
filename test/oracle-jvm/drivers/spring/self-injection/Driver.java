package shop;

import java.util.List;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    for (Class<?> bean :
        List.of(
            ByField.class,
            ByResource.class,
            BySetter.class,
            ByConstructor.class,
            ByLombok.class,
            ByInterface.class,
            Lazily.class,
            WithCopyConstructor.class,
            UsedEarly.class,
            RoundedRates.class)) {
      Probes.starts(bean.getSimpleName(), "BeanCurrentlyInCreation", bean, BankRates.class);
    }
  }
}
