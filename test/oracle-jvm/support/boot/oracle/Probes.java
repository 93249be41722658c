package oracle;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.scheduling.config.ScheduledTaskHolder;

/** Observations that many drivers make. */
public final class Probes {
  private Probes() {}

  /** Lost if an application of these classes fails to start with a message that mentions `failure`. */
  public static void starts(String label, String failure, Class<?>... sources) {
    Oracle.succeeds(label, failure, () -> App.of(sources).start().close());
  }

  /** The call must build a new object each time that its body runs. */
  public static void caches(String label, Supplier<?> call) {
    boolean isSame = call.get() == call.get();
    Oracle.works(label, isSame, isSame ? "the same object twice" : "two objects");
  }

  /** The call must run the task that it is given. */
  public static void leavesThread(String label, Consumer<Runnable> call) {
    var runner = new CompletableFuture<Thread>();
    call.accept(() -> runner.complete(Thread.currentThread()));
    Oracle.works(label, runner.join() != Thread.currentThread(), runner.join().getName());
  }

  /** The call must run the task that it is given, which fails the first time. */
  public static void retries(String label, Consumer<Runnable> call) {
    int[] attempts = {0};
    Runnable failsOnce =
        () -> {
          if (attempts[0]++ == 0) throw new IllegalStateException("first attempt");
        };
    Oracle.succeeds(label, "first attempt", () -> call.accept(failsOnce));
  }

  /** Whether the scheduler has a task for a method whose name ends like this. */
  public static void schedules(String label, ApplicationContext app, String method) {
    var tasks =
        app.getBeansOfType(ScheduledTaskHolder.class).values().stream()
            .flatMap(holder -> holder.getScheduledTasks().stream())
            .map(Object::toString)
            .toList();
    Oracle.works(label, tasks.stream().anyMatch(task -> task.endsWith(method)), tasks);
  }

  /** Nobody is logged in, so a permission check that runs refuses the call. */
  public static void refuses(String label, Oracle.Action call) {
    Throwable thrown = Oracle.thrownBy(call);
    Oracle.works(label, String.valueOf(thrown).startsWith("org.springframework.security"), thrown);
  }

  /** Needs `Transactions` among the application's classes. */
  public static void begins(String label, ApplicationContext app, Runnable call) {
    var begun = app.getBean(Transactions.class).begunBy(call);
    Oracle.works(label, !begun.isEmpty(), begun);
  }
}
