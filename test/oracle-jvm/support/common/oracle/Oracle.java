package oracle;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Runs a driver and keeps what it saw, by the label of the source line concerned. */
public final class Oracle {
  public interface Action {
    void run() throws Throwable;
  }

  private static final Queue<String> OBSERVATIONS = new ConcurrentLinkedQueue<>();

  private Oracle() {}

  /** Takes the driver's class name and the file to write. */
  public static void main(String[] args) throws Exception {
    var main = Class.forName(args[0]).getMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) new String[0]);
    Files.writeString(Path.of(args[1]), String.join("\n", OBSERVATIONS));
  }

  /** Records whether the line did what its author meant; the evidence is shown on a disagreement. */
  public static void works(String label, boolean works, Object evidence) {
    String seen = String.valueOf(evidence).replaceAll("\\s+", " ");
    OBSERVATIONS.add(String.join("\t", label, works ? "kept" : "lost", seen));
  }

  /** Records a loss if the action throws something that mentions `failure`. Any other exception fails the case. */
  public static void succeeds(String label, String failure, Action action) {
    Throwable thrown = thrownBy(action);
    Throwable cause = thrown;
    while (cause != null && !cause.toString().contains(failure)) cause = cause.getCause();
    if (thrown != null && cause == null) throw new AssertionError(label + " failed for another reason", thrown);
    works(label, thrown == null, thrown == null ? "nothing thrown" : cause);
  }

  /** Null when the action ends normally. */
  public static Throwable thrownBy(Action action) {
    try {
      action.run();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }
}
