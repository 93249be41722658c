package probe;

import java.util.ArrayList;
import java.util.List;
import org.springframework.transaction.NoTransactionException;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Notes how each run of an advised method's body finds the world. Just before the call under test, its caller runs
 * {@link #control}, which calls a bean that surely gets the same advice: the call lost something if the two differ.
 */
public final class Probe {
  static final List<String> CONTROL = new ArrayList<>();
  static final List<String> CASE = new ArrayList<>();

  static String watch;
  static Runnable controlCall;

  private static List<String> notes = CASE;
  private static Thread callersThread;
  private static Object callersTransaction;
  private static TransactionStatus callersStatus;
  private static int attempts;

  private Probe() {}

  public static void control() {
    callersThread = Thread.currentThread();
    callersTransaction = transaction();
    callersStatus = status();
    begin(CONTROL);
    try {
      controlCall.run();
    } catch (RuntimeException refused) {
      // A refused call leaves no note, and that is what gets compared.
    }
    begin(CASE);
  }

  public static void hit() {
    attempts++;
    notes.add(
        switch (watch) {
          case "transaction" -> describeTransaction();
          case "thread" -> Thread.currentThread() == callersThread ? "same thread" : "other thread";
          default -> "attempt " + attempts;
        });
    if (watch.equals("failure") && attempts == 1) throw new IllegalStateException("first attempt");
  }

  public static void join(Thread thread) {
    thread.setUncaughtExceptionHandler((ended, refused) -> {});
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  private static void begin(List<String> into) {
    notes = into;
    attempts = 0;
  }

  private static Object transaction() {
    if (!TransactionSynchronizationManager.isActualTransactionActive()) return null;
    return TransactionSynchronizationManager.getResourceMap().values().iterator().next();
  }

  private static String describeTransaction() {
    Object transaction = transaction();
    if (transaction == null) return "no transaction";
    if (transaction != callersTransaction) return "new transaction";
    // A NESTED caller has a savepoint too, so the status must be the advised method's own.
    TransactionStatus status = status();
    return status != callersStatus && status.hasSavepoint() ? "savepoint" : "joined";
  }

  private static TransactionStatus status() {
    try {
      return TransactionAspectSupport.currentTransactionStatus();
    } catch (NoTransactionException none) {
      return null;
    }
  }
}
