package oracle;

import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Starts a real Spring Boot application, with no more auto-configuration than a case needs. */
public final class App {
  @EnableAutoConfiguration
  static class AutoConfigured {}

  private static final String USUAL =
      "PropertyPlaceholder|ConfigurationProperties|Aop|DataSource|DataSourceTransactionManager|JdbcTemplate"
          + "|Transaction|Cache|TaskExecution|TaskScheduling|Validation";

  private final Class<?>[] sources;
  private final List<String> properties = new ArrayList<>(List.of("server.address=127.0.0.1", "server.port=0"));
  private String autoConfigurations = USUAL;

  private App(Class<?>[] sources) {
    this.sources = sources;
  }

  /** The classes are registered as beans; a `@SpringBootApplication` among them scans as usual. */
  public static App of(Class<?>... sources) {
    return new App(sources);
  }

  /** Each is `key=value`. */
  public App properties(String... pairs) {
    properties.addAll(List.of(pairs));
    return this;
  }

  /** Adds those whose simple name, less "AutoConfiguration", matches the pattern: `WebMvc|Jackson`, or `.*`. */
  public App autoConfigure(String pattern) {
    autoConfigurations += "|" + pattern;
    return this;
  }

  public ConfigurableApplicationContext start() {
    return builder().run();
  }

  /** For a driver that needs another kind of context, such as a web one. */
  public SpringApplicationBuilder builder() {
    return new SpringApplicationBuilder(sources)
        .sources(AutoConfigured.class)
        .web(WebApplicationType.NONE)
        .bannerMode(Banner.Mode.OFF)
        .logStartupInfo(false)
        .registerShutdownHook(false)
        .properties(properties.toArray(String[]::new))
        .properties("spring.autoconfigure.exclude=" + String.join(",", excluded()));
  }

  private List<String> excluded() {
    List<String> excluded = new ArrayList<>();
    for (String name : ImportCandidates.load(AutoConfiguration.class, App.class.getClassLoader())) {
      String subject = ClassUtils.getShortName(name).replace("AutoConfiguration", "");
      if (!subject.matches(autoConfigurations)) excluded.add(name);
    }
    return excluded;
  }
}
