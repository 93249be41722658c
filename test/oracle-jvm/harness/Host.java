import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * Compiles and runs one project after another, so that javac and the libraries are loaded once.
 * A request is a line of tab-separated words; the reply is a line of Base64, empty for success.
 */
public class Host {
  private static final Map<String, ClassLoader> LIBRARIES = new HashMap<>();

  public static void main(String[] args) throws Exception {
    PrintStream replies = System.out;
    System.setOut(System.err);
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String request; (request = requests.readLine()) != null; ) {
      replies.println(Base64.getEncoder().encodeToString(failureOf(request.split("\t", -1))));
      replies.flush();
    }
    // A project may have left threads or shutdown hooks behind.
    Runtime.getRuntime().halt(0);
  }

  private static byte[] failureOf(String[] words) {
    var output = new ByteArrayOutputStream();
    try {
      if (words[0].equals("javac")) {
        String[] arguments = Arrays.copyOfRange(words, 1, words.length);
        if (ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments) == 0) output.reset();
      } else {
        run(words[1], words[2], words[3], Arrays.copyOfRange(words, 4, words.length));
      }
    } catch (Throwable failure) {
      Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
      cause.printStackTrace(new PrintStream(output, true, StandardCharsets.UTF_8));
    }
    return output.toByteArray();
  }

  private static void run(String libraries, String project, String main, String[] arguments) throws Exception {
    if (!LIBRARIES.containsKey(libraries)) {
      LIBRARIES.put(libraries, loader(libraries, ClassLoader.getPlatformClassLoader()));
    }
    try (URLClassLoader loader = loader(project, LIBRARIES.get(libraries))) {
      Thread.currentThread().setContextClassLoader(loader);
      var method = loader.loadClass(main).getMethod("main", String[].class);
      method.setAccessible(true);
      method.invoke(null, (Object) arguments);
    } finally {
      Thread.currentThread().setContextClassLoader(ClassLoader.getSystemClassLoader());
    }
  }

  private static URLClassLoader loader(String classpath, ClassLoader parent) throws MalformedURLException {
    String[] entries = classpath.isEmpty() ? new String[0] : classpath.split(File.pathSeparator);
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < entries.length; i++) urls[i] = new File(entries[i]).toURI().toURL();
    return new URLClassLoader(urls, parent);
  }
}
