package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;
import org.springframework.context.ApplicationContext;

public class Driver {
  public static void main(String[] args) {
    try (var app = App.of(ShopApplication.class, Transactions.class).start()) {
      begins("constructor", app, app.getBean(ByConstructor.class)::run);
      begins("field", app, app.getBean(ByField.class)::run);
      begins("setter", app, app.getBean(BySetter.class)::run);
      begins("required-args", app, app.getBean(ByRequiredArgs.class)::run);
      begins("all-args", app, app.getBean(ByAllArgs.class)::run);
      begins("existing", app, app.getBean(WithSelf.class)::run);
      begins("alias", app, app.getBean(WithAlias.class)::run);
      begins("factory", app, app.getBean(FromFactory.class)::run);
    }
  }

  static void begins(String label, ApplicationContext app, Runnable action) {
    List<String> begun = app.getBean(Transactions.class).begunBy(action);
    Oracle.works(label, !begun.isEmpty(), begun);
  }
}
