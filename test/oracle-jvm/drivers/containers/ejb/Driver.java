package shop;

import jakarta.ejb.embeddable.EJBContainer;
import jakarta.enterprise.inject.spi.CDI;
import java.io.File;
import java.util.Map;
import java.util.concurrent.Future;
import oracle.Oracle;
import org.apache.openejb.loader.SystemInstance;
import org.apache.openejb.spi.ContainerSystem;

public class Driver {
  public static void main(String[] args) throws Exception {
    var module = new File(Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (var container = EJBContainer.createEJBContainer(Map.of(EJBContainer.MODULES, module))) {
      // CDI finds its application by the thread's class loader.
      var application = SystemInstance.get().getComponent(ContainerSystem.class).getAppContexts().get(0);
      Thread.currentThread().setContextClassLoader(application.getClassLoader());

      Ledger ledger = bean(Ledger.class);
      Oracle.works("joins", ledger.postInOne(), "the transaction keys");
      Oracle.works("requires-new", ledger.postApart(), "the transaction keys");
      Oracle.works("default-attribute", ledger.postOutside() != null, "the transaction key");
      Oracle.works("not-public", ledger.close(), "the transaction keys");
      Oracle.works("singleton-start-up", bean(Seeder.class).seededIn() != null, "the transaction key");
      Oracle.works("attribute-on-cdi-bean", bean(Reports.class).store() != null, "the transaction key");
      Oracle.works("bean-managed", bean(Imports.class).load() != null, "the transaction key");
      Oracle.succeeds("final-business-method", "NullPointerException", bean(Receipts.class)::issue);
      Oracle.works("interface-view", bean(Billing.class).billApart(), "the transaction keys");
      Oracle.works("behind-interface", bean(Archive.class).keep() != null, "the transaction key");
      Oracle.works("inherited-default", bean(Statements.class).inherited() != null, "the transaction key");

      runsElsewhere("asynchronous", bean(Mailer.class).welcome());
      runsElsewhere("ejb-reference", bean(Mailer.class).remind());
      runsElsewhere("asynchronous-on-cdi-bean", bean(Reports.class).render());

      Throwable refusal = Oracle.thrownBy(bean(Accounts.class)::tidy);
      Oracle.works("roles", refusal != null, refusal);

      Settings settings = bean(Settings.class);
      settings.refresh(() -> excludesReaders("read-to-write", settings));
      settings.reset(() -> excludesReaders("write-to-write", settings));
    }
  }

  private static <T> T bean(Class<T> type) {
    return CDI.current().select(type).get();
  }

  private static void runsElsewhere(String label, Future<Thread> thread) throws Exception {
    Oracle.works(label, thread.get() != Thread.currentThread(), thread.get());
  }

  private static void excludesReaders(String label, Settings settings) {
    Thread reader = new Thread(settings::read);
    reader.start();
    // A reader that is kept out waits for the lock with a time limit.
    while (reader.isAlive() && reader.getState() != Thread.State.TIMED_WAITING) Thread.yield();
    Oracle.works(label, reader.isAlive(), reader.getState());
  }
}
