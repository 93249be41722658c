package oracle;

import java.util.List;

/** Watches the list to which a project's interceptors add the names of the methods they intercept. */
public record Trails(List<String> entries) {
  public void intercepts(String label, String method, Runnable action) {
    entries.clear();
    action.run();
    Oracle.works(label, entries.contains(method), entries);
  }
}
