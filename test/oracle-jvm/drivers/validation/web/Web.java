package oracle;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.regex.Pattern;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** A Boot application on a loopback port, MVC or WebFlux as the class path has it, and requests to it. */
public final class Web implements AutoCloseable {
  /** Answers with the exception, so that a rejection can be told from a broken request. */
  @RestControllerAdvice
  public static class Failures {
    @ExceptionHandler
    public ResponseEntity<String> describe(Exception exception) {
      return ResponseEntity.status(400).body(chainOf(exception));
    }
  }

  private static final String AUTO_CONFIGURATIONS =
      "DispatcherServlet|WebMvc|WebFlux|HttpHandler|.*WebServer.*|Jackson|HttpMessageConverters|Codecs|.*Multipart";

  private static final Pattern VIOLATION =
      Pattern.compile("(MethodArgumentNotValid|ConstraintViolation|HandlerMethodValidation|Bind)Exception");

  private final ConfigurableApplicationContext context;
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).version(HttpClient.Version.HTTP_1_1).build();

  public Web(App app) throws ReflectiveOperationException {
    ClassLoader loader = Web.class.getClassLoader();
    String urlHandlers = "org.apache.catalina.webresources.TomcatURLStreamHandlerFactory";
    boolean isServlet = ClassUtils.isPresent(urlHandlers, loader);
    // A JVM takes one such factory, and each class path brings its own Tomcat.
    if (isServlet) Class.forName(urlHandlers, true, loader).getMethod("disable").invoke(null);
    context =
        app.autoConfigure(AUTO_CONFIGURATIONS)
            .properties("server.shutdown=immediate", "logging.level.org.springframework.web=error")
            .properties("logging.level.org.hibernate.validator=error")
            .builder()
            .sources(Failures.class)
            .web(isServlet ? WebApplicationType.SERVLET : WebApplicationType.REACTIVE)
            .run();
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /** The response's body. The request is `VERB /path`; single quotes in the JSON stand for double ones. */
  public String send(String request, String json) {
    return exchange(request, "application/json", json.replace('\'', '"'));
  }

  public String sendPart(String request, String name, String json) {
    String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\nContent-Type: application/json\r\n\r\n%s\r\n--b--\r\n";
    return exchange(request, "multipart/form-data; boundary=b", part.formatted(name, json.replace('\'', '"')));
  }

  private String exchange(String request, String contentType, String body) {
    String[] words = request.split(" ");
    String port = context.getEnvironment().getProperty("local.server.port");
    HttpRequest sent =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + words[1]))
            .header("Content-Type", contentType)
            .method(words[0], HttpRequest.BodyPublishers.ofString(body))
            .build();
    return client.sendAsync(sent, HttpResponse.BodyHandlers.ofString()).join().body();
  }

  /** Works if the invalid request is refused for a violation. Any other failure fails the case. */
  public void rejects(String label, String request, String json) {
    judge(label, send(request, json));
  }

  /** The same for a call. */
  public static void rejects(String label, Oracle.Action call) {
    judge(label, chainOf(Oracle.thrownBy(call)));
  }

  public static void judge(String label, String outcome) {
    boolean isRejected = VIOLATION.matcher(outcome).find();
    if (!isRejected && outcome.contains("Exception")) throw new AssertionError(label + " failed for another reason: " + outcome);
    Oracle.works(label, isRejected, isRejected ? "rejected" : "accepted");
  }

  /** Works if the handler runs and gives this answer. */
  public void answers(String label, String request, String json, String answer) {
    String outcome = send(request, json);
    Oracle.works(label, outcome.equals(answer), outcome.substring(0, Math.min(outcome.length(), 200)));
  }

  private static String chainOf(Throwable thrown) {
    return thrown == null ? "" : thrown + " " + chainOf(thrown.getCause());
  }

  @Override
  public void close() {
    context.close();
  }
}
