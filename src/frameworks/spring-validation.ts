/** What makes Spring run Bean Validation, by version. */

const WEB = 'org.springframework.web.bind.annotation';
const MESSAGING = 'org.springframework.messaging.handler.annotation';

function inPackage(packageName: string, names: string): string[] {
  return names.split(' ').map((name) => `${packageName}.${name}`);
}

export { VALIDATED } from './spring-advice.js';
export const CONFIGURATION_PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';
export const INJECTED_VALUE = 'org.springframework.beans.factory.annotation.Value';
export const SPRING_VALIDATORS = inPackage('org.springframework.validation', 'Validator SmartValidator');
export const ERRORS = inPackage('org.springframework.validation', 'BindingResult Errors');
export const INIT_BINDER = `${WEB}.InitBinder`;
export const MODEL_ATTRIBUTE = `${WEB}.ModelAttribute`;
export const CONTROLLER_ADVICE = inPackage(WEB, 'ControllerAdvice RestControllerAdvice');
export const CONTROLLERS = ['org.springframework.stereotype.Controller', `${WEB}.RestController`];
export const RESPONSE_BODY = inPackage(WEB, 'ResponseBody RestController');

/** The Spring versions from which each thing holds. */
export const SINCE = {
  interfaceParameterAnnotations: '5.1',
  superclassParameterAnnotations: '6.1.3',
  builtInValidation: '6.1',
  /** A validating proxy looks into `Mono` and `Flux` arguments. */
  proxiedStreams: '6.1',
  /** A Kafka listener is registered before its bean gets the validating proxy, and so is called past it. */
  unproxiedKafkaListeners: '7.0',
  /** What else than a constraint on a parameter, or `@Valid` on a list, starts built-in validation. */
  validArrayOrMap: '6.1.3',
  elementConstraint: '6.1.3',
  validElement: '6.1.9',
};

/** The Boot versions from which each thing holds. */
export const SINCE_BOOT = {
  separateProvider: '2.3',
  nestedPropertiesNeedValid: '3.4',
};

export const REQUEST_MAPPINGS = [
  ...inPackage(WEB, 'RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping'),
  ...inPackage(
    'org.springframework.web.service.annotation',
    'HttpExchange GetExchange PostExchange PutExchange PatchExchange DeleteExchange',
  ),
];

export const KAFKA_LISTENERS = inPackage(
  'org.springframework.kafka.annotation',
  'KafkaListener KafkaHandler',
);

/** Their payloads are validated only once the application hands its handler method factory a validator. */
export const BROKER_LISTENERS = [
  ...KAFKA_LISTENERS,
  ...inPackage('org.springframework.amqp.rabbit.annotation', 'RabbitListener RabbitHandler'),
  'org.springframework.jms.annotation.JmsListener',
];

/** A class that names one of these and calls `setValidator` configures the listeners' validator. */
export const LISTENER_SETUP = /MessageHandlerMethodFactory|ListenerEndpointRegistrar/;

export const MESSAGE_LISTENERS = [...BROKER_LISTENERS, `${MESSAGING}.MessageMapping`];

/** Where a handler's parameter comes from. Only the first four are objects that an argument resolver validates. */
export type Binding = 'body' | 'part' | 'model' | 'payload' | 'request-value' | 'errors' | 'other';

export const BINDINGS = new Map<string, Binding>([
  [`${WEB}.RequestBody`, 'body'],
  [`${WEB}.RequestPart`, 'part'],
  [MODEL_ATTRIBUTE, 'model'],
  [`${MESSAGING}.Payload`, 'payload'],
  ...inPackage(WEB, 'RequestParam PathVariable RequestHeader CookieValue MatrixVariable').map(
    (name): [string, Binding] => [name, 'request-value'],
  ),
]);

/** Simple names of annotations that leave a parameter to the default resolver. Any other may pick its own. */
export const DESCRIPTIVE_ANNOTATIONS =
  /^(Parameter|ParameterObject|ApiParam|ApiIgnore|Schema|Nullable|NonNull|Nonnull|NotNull|SuppressWarnings|ConvertGroup|SpringQueryMap|RequestBody|JsonView)$/;

/** Spring's resolvers for these hand over an object that exists already, and leave no `BindingResult`. */
export const SUPPLYING_ANNOTATIONS = [
  ...inPackage(WEB, 'SessionAttribute RequestAttribute'),
  ...inPackage(
    'org.springframework.security.core.annotation',
    'AuthenticationPrincipal CurrentSecurityContext',
  ),
  INJECTED_VALUE,
];

export const ARGUMENT_RESOLVER = /HandlerMethodArgumentResolver/;

/** Frameworks besides JAX-RS that call a Spring bean and validate its arguments themselves, without `@Validated`. */
export const SELF_VALIDATING = [
  'org.springframework.shell.standard.ShellComponent',
  'org.springframework.shell.command.annotation.Command',
  ...inPackage('com.vaadin.hilla', 'Endpoint BrowserCallable'),
  ...inPackage('dev.hilla', 'Endpoint BrowserCallable'),
  ...inPackage('org.apache.dubbo.config.annotation', 'DubboService Service'),
];

/** Marks a file as holding code that runs around handlers or bean methods. */
export const INTERCEPTOR =
  /org\.aspectj\.lang|(?:Handler|Method)Interceptor|MethodBeforeAdvice|RequestBodyAdvice|RequestResponseBodyMethodProcessor|HandlerMethodArgumentResolver/;

export const METHOD_VALIDATION_INFRASTRUCTURE = /MethodValidation(?:PostProcessor|Interceptor)/;

/** Validates the fields of every bean. */
export const BEAN_VALIDATION_POST_PROCESSOR = /BeanValidationPostProcessor/;

export const WEBFLUX_ARTIFACT = /^spring-(boot-starter-)?webflux$/;
export const MVC_ARTIFACT = /^spring-(webmvc|boot-starter-(web|webmvc|data-rest|websocket))$/;

/** Each pattern is tested against `group:artifact`. */
export const PROVIDERS = {
  starter: 'org.springframework.boot:spring-boot-starter-validation',
  /** Providers, and libraries that bring one in some release. */
  suppliers:
    /:(hibernate-validator|bval-.*|.*-starter-(validation|jersey)|spring-boot-validation|spring-cloud-.*gateway.*|spring-shell-.*|vaadin-.*|hilla-.*)$/,
  /** These bring the annotations, and no provider before the given release. */
  apiOnly: [
    { artifact: /:(jakarta\.)?validation-api$/ },
    { artifact: /^io\.swagger/ },
    { artifact: /^org\.springdoc:/, before: '2.8.7' },
  ] as { artifact: RegExp; before?: string }[],
  /** Groups whose other artifacts bring no provider. */
  without:
    /^(org\.springframework(\.(boot|security|data|kafka|amqp|retry|session))?|org\.projectlombok|org\.mapstruct|org\.postgresql|com\.h2database|com\.mysql|mysql|org\.mariadb\.jdbc|org\.flywaydb|org\.liquibase|org\.jetbrains\.kotlinx?|(com\.fasterxml|tools)\.jackson\..*|io\.micrometer|io\.projectreactor.*|io\.jsonwebtoken|org\.apache\.commons|commons-.*|com\.google\.guava|org\.slf4j|ch\.qos\.logback|org\.webjars.*|(jakarta|javax)\..*):/,
};

/** The usual handler arguments that Spring supplies, for files whose wildcard imports leave a name open. */
export const SUPPLIED_TYPES = [
  ...inPackage('org.springframework.ui', 'Model ModelMap'),
  ...['jakarta', 'javax'].flatMap((root) =>
    inPackage(`${root}.servlet.http`, 'HttpServletRequest HttpServletResponse HttpSession'),
  ),
];
