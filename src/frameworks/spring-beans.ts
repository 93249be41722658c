const CONTEXT = 'org.springframework.context.annotation';
const BOOT = 'org.springframework.boot';

export const COMPONENT = 'org.springframework.stereotype.Component';
export const BEAN = `${CONTEXT}.Bean`;
const IMPORT = `${CONTEXT}.Import`;
export const LOOKUP = 'org.springframework.beans.factory.annotation.Lookup';
export const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
export const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';
export const LAZY = `${CONTEXT}.Lazy`;
export const SCOPE = `${CONTEXT}.Scope`;
export const COMPONENT_SCAN = `${CONTEXT}.ComponentScan`;
export const COMPONENT_SCANS = `${CONTEXT}.ComponentScans`;
export const BOOT_APPLICATION = `${BOOT}.autoconfigure.SpringBootApplication`;
export const ENABLE_AUTO_CONFIGURATION = `${BOOT}.autoconfigure.EnableAutoConfiguration`;
export const AUTO_CONFIGURATION = `${BOOT}.autoconfigure.AutoConfiguration`;

/** Their classes are subclassed, unless `proxyBeanMethods` is false. */
export const CONFIGURATIONS = [
  `${CONTEXT}.Configuration`,
  BOOT_APPLICATION,
  `${BOOT}.SpringBootConfiguration`,
  `${BOOT}.test.context.TestConfiguration`,
];

/** What component scanning picks up, with the composed ones that Spring itself ships. */
export const STEREOTYPES = [
  COMPONENT,
  'org.springframework.stereotype.Service',
  'org.springframework.stereotype.Repository',
  'org.springframework.stereotype.Controller',
  'org.springframework.web.bind.annotation.RestController',
  'org.springframework.web.bind.annotation.ControllerAdvice',
  'org.springframework.web.bind.annotation.RestControllerAdvice',
  'jakarta.inject.Named',
  'javax.inject.Named',
  'jakarta.annotation.ManagedBean',
  'javax.annotation.ManagedBean',
  AUTO_CONFIGURATION,
  ...CONFIGURATIONS,
];

/** Each registers the classes that it lists. */
export const IMPORTERS = [
  IMPORT,
  `${BOOT}.autoconfigure.ImportAutoConfiguration`,
  `${BOOT}.context.properties.EnableConfigurationProperties`,
];

/** Contexts that an application without Boot builds from its configuration classes or XML files. */
export const CONTEXT_CLASSES = [
  'AnnotationConfigApplicationContext',
  'AnnotationConfigWebApplicationContext',
  'ClassPathXmlApplicationContext',
  'FileSystemXmlApplicationContext',
  'GenericXmlApplicationContext',
];

export const WEB_INITIALIZER = 'AbstractAnnotationConfigDispatcherServletInitializer';

/** Interfaces that Spring disregards when it chooses between a JDK proxy and a subclass. */
export const CALLBACK_INTERFACES =
  /(^|\.)(InitializingBean|DisposableBean|Closeable|AutoCloseable|Serializable|Cloneable|\w+Aware)$/;

export const RESOURCE = ['jakarta.annotation.Resource', 'javax.annotation.Resource'];
export const INJECT = ['jakarta.inject.Inject', 'javax.inject.Inject'];
export const QUALIFIERS = [QUALIFIER, 'jakarta.inject.Named', 'javax.inject.Named'];
export const POST_CONSTRUCT = ['jakarta.annotation.PostConstruct', 'javax.annotation.PostConstruct'];

/** Scopes whose beans are injected as a proxy that looks the instance up on each call. */
export const PROXIED_SCOPES = [
  'org.springframework.web.context.annotation.RequestScope',
  'org.springframework.web.context.annotation.SessionScope',
  'org.springframework.web.context.annotation.ApplicationScope',
  'org.springframework.cloud.context.config.annotation.RefreshScope',
  'org.springframework.batch.core.configuration.annotation.StepScope',
  'org.springframework.batch.core.configuration.annotation.JobScope',
];

export const SCHEDULED = [
  'org.springframework.scheduling.annotation.Scheduled',
  'org.springframework.scheduling.annotation.Schedules',
];
export const TRANSACTIONAL_LISTENER = 'org.springframework.transaction.event.TransactionalEventListener';
export const LISTENERS = ['org.springframework.context.event.EventListener', TRANSACTIONAL_LISTENER];

/** Immutable or stateless, so that a second instance does no harm. */
export const VALUE_TYPES =
  /^(boolean|int|long|double|java\.lang\.(String|Boolean|Integer|Long|Double)|java\.time\.\w+|java\.math\.\w+|org\.springframework\.security\.crypto\.\w+\.\w*PasswordEncoder)$/;

/** By convention, a class with such a name only turns one thing into another. */
export const STATELESS_NAMES = /(Serializer|Deserializer|Converter|Formatter|Comparator|Encoder|Decoder)$/;

/** Among those, the kinds that need nothing from the container either; some converters do. */
export const SELF_CONTAINED_NAMES = /(Serializer|Deserializer|Comparator)$/;
