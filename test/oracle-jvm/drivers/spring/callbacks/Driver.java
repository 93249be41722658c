package shop;

import java.util.List;
import java.util.Map;
import oracle.App;
import oracle.Probes;

public class Driver {
  public static void main(String[] args) {
    Map.of(
            Unproxied.class, "Need to invoke method",
            PrivateJob.class, "Need to invoke method",
            PrivateListener.class, "Need to invoke method",
            OffInterface.class, "Need to invoke method",
            JobWithParameter.class, "@Scheduled method",
            JobWithoutTime.class, "@Scheduled method",
            ListenerWithoutEvent.class, "event listener method",
            ListenerOfTwo.class, "event listener method")
        .forEach((bean, failure) -> Probes.starts(bean.getSimpleName(), failure, ShopConfig.class, bean));
    for (Class<?> job : List.of(InheritingJob.class, OverridingJob.class)) {
      try (var app = App.of(ShopConfig.class, job).start()) {
        Probes.schedules(job.getSimpleName(), app, "run");
      }
    }
  }
}
