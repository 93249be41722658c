package shop;

import java.util.List;
import oracle.App;
import oracle.Oracle;
import oracle.Transactions;

public class Driver {
  private static Transactions transactions;

  public static void main(String[] args) {
    try (var app = App.of(Orders.class, Ledger.class, Refunds.class, LoggedRefunds.class, Returns.class, Stock.class, Transactions.class).start()) {
      transactions = app.getBean(Transactions.class);
      Orders orders = app.getBean(Orders.class);
      records("expressionBody", orders::expressionBody);
      records("namedArguments", orders::namedArguments);
      records("inLambda", orders::inLambda);
      records("inTemplate", orders::inTemplate);
      records("byReference", orders::byReference);
      records("fromObject", orders::fromObject);
      records("insideApply", orders::insideApply);
      records("insideLet", orders::insideLet);
      records("fromExtension", orders::fromExtension);
      records("throughIt", orders::throughIt);
      records("withReceiver", orders::withReceiver);
      records("applyReceiver", orders::applyReceiver);
      records("runReceiver", orders::runReceiver);
      records("extensionReceiver", orders::extensionReceiver);
      records("ownBuilder", orders::ownBuilder);
      records("foreignBuilder", orders::foreignBuilder);
      records("topLevelBuilder", orders::topLevelBuilder);
      records("localFunction", orders::localFunction);
      Refunds refunds = app.getBean(Refunds.class);
      records("inLoop", () -> refunds.recordAll(List.of(1L)));
      records("fromCompanion", () -> Refunds.Companion.recordWith(refunds));
      records("delegated", app.getBean(LoggedRefunds.class)::refund);
      records("memberExtension", app.getBean(Stock.class)::restock);
      List<String> begun = transactions.begunBy(app.getBean(Stock.class)::recount);
      Oracle.works("joinsThroughExtension", !begun.isEmpty(), begun);
      records("injectedSelf", app.getBean(Returns.class)::accept);
    }
  }

  private static void records(String label, Runnable action) {
    List<String> begun = transactions.begunBy(action);
    Oracle.works(label, begun.stream().anyMatch(name -> name.endsWith(".record")), begun);
  }
}
