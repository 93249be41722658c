import { inBothNamespaces } from './namespaces.js';
import { SCHEDULED } from './spring-beans.js';

/** Who calls code, and on which thread: what tells whether a transaction is open when it runs. */

const SPRING = 'org.springframework';

/** The container calls these on the bare object, before its proxy exists or after it is gone. */
export const LIFECYCLE_ANNOTATIONS = inBothNamespaces('annotation.PostConstruct', 'annotation.PreDestroy');

export const LIFECYCLE_METHODS = new Map([
  ['afterPropertiesSet', `${SPRING}.beans.factory.InitializingBean`],
  ['destroy', `${SPRING}.beans.factory.DisposableBean`],
]);

export const INJECTION_ANNOTATIONS = [
  `${SPRING}.beans.factory.annotation.Autowired`,
  `${SPRING}.beans.factory.annotation.Value`,
  ...inBothNamespaces('inject.Inject', 'annotation.Resource', 'ejb.EJB'),
];

/** A framework calls these with no transaction open. */
export const ENTRY_ANNOTATIONS = [
  ...['Request', 'Get', 'Post', 'Put', 'Patch', 'Delete'].map(
    (verb) => `${SPRING}.web.bind.annotation.${verb}Mapping`,
  ),
  ...['Query', 'Mutation', 'Subscription', 'Schema'].map(
    (kind) => `${SPRING}.graphql.data.method.annotation.${kind}Mapping`,
  ),
  ...inBothNamespaces(...['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((verb) => `ws.rs.${verb}`)),
  ...SCHEDULED,
  `${SPRING}.messaging.handler.annotation.MessageMapping`,
  `${SPRING}.kafka.annotation.KafkaListener`,
  `${SPRING}.amqp.rabbit.annotation.RabbitListener`,
  `${SPRING}.jms.annotation.JmsListener`,
];

/** Types whose methods are called with no transaction open. */
export const ENTRY_TYPES = [
  `${SPRING}.boot.CommandLineRunner`,
  `${SPRING}.boot.ApplicationRunner`,
  `${SPRING}.scheduling.quartz.QuartzJobBean`,
  'org.quartz.Job',
];

/** Spring Batch calls these inside the step's transaction. */
export const TRANSACTIONAL_TYPES = [
  `${SPRING}.batch.core.step.tasklet.Tasklet`,
  ...['Reader', 'Processor', 'Writer'].flatMap((role) => [
    `${SPRING}.batch.item.Item${role}`,
    `${SPRING}.batch.infrastructure.item.Item${role}`,
  ]),
];

/** Calls that run their callback on another thread, whatever their receiver. */
export const THREAD_CALLS =
  /^(submit\w*|schedule\w*|invokeAll|invokeAny|fork|startVirtualThread|unstarted|thread|launch|async|\w+Async|Thread|FutureTask|TimerTask)$/;

/** The names and types of receivers that run callbacks on another thread. */
export const THREAD_RECEIVERS = /executor|pool|scheduler|thread|timer|ofVirtual|ofPlatform/i;

/** The names and types of receivers, and the calls, that run callbacks in a transaction. */
export const TRANSACTION_RUNNERS =
  /[tT]ransaction(al)?(Template|Operations|Operator)|^(tx|trans)Template|(^in|In|^with(in)?|With(in)?)(?!No[A-Z])([A-Z][a-z]+){0,3}(Transaction|Tx)$|^transaction(al)?$/;

/** Kotlin's coroutine builders that wait for their block, and for the coroutines that it starts. */
export const COROUTINE_SCOPES = /^(runBlocking|withContext|coroutineScope|supervisorScope)$/;

/** Calls that run their callback before they return, or as part of the same stream. */
export const INLINE_CALLS =
  /^(forEach\w*|map\w*|flatMap\w*|filter\w*|peek|collect|reduce|\w+Match|ifPresent\w*|orElse\w*|compute\w*|removeIf|let|run|apply|also|with|use|repeat|runCatching|execute\w*)$/;

/** The names of methods that change nothing; `findOrCreate` and `getAndIncrement` do. */
export const QUERY_NAMES =
  /^(get|find|is|has|can|count|exists|list|load|search|query|select)(?!\p{Ll})(?!.*(Or|And|For)(Create|Save|Insert|Add|Build|Update|Set|Increment|Lock|Delete|Remove))/u;

/** Spring Data builds a subclass of one of these for each repository, and proxies the repository's interface. */
export const REPOSITORY_BASE = /^org\.springframework\.data\..*\.(Simple|Querydsl)\w+(Repository|Executor)$/;

/** Unchecked exceptions that a `catch` around a transactional call commonly names. */
export const UNCHECKED_EXCEPTIONS =
  /^(Runtime|IllegalState|IllegalArgument|UnsupportedOperation|NullPointer|NoSuchElement|UncheckedIO|DataAccess|DataIntegrityViolation|DuplicateKey|Persistence|EntityNotFound|ResponseStatus)Exception$|Error$/;

/** Calls that make a bean of the object they are given, or put a proxy around it. */
export const PROXYING_CALLS =
  /^(initializeBean|configureBean|applyBeanPostProcessors\w+|setTarget|registerBean|registerSingleton|createInterceptedInstance|InterceptionProxy|\w*ProxyFactory\w*|SingletonTargetSource)$/;

/** A listener runs on the publisher's thread, in whatever transaction is open there. */
export const EVENT_LISTENERS = [
  `${SPRING}.context.event.EventListener`,
  `${SPRING}.transaction.event.TransactionalEventListener`,
];

/** The container publishes these itself, with no transaction open. */
export const CONTAINER_EVENTS =
  /\b(Application(Ready|Started)|Context(Refreshed|Started|Stopped|Closed))Event\b/;

/** Spring calls these on its beans, and on no other object. */
export const CONTAINER_CALLED = [...SCHEDULED, ...EVENT_LISTENERS];

/** CDI marks the parameter: a plain observer runs like a listener, an asynchronous one on a thread of its own. */
export const OBSERVES = inBothNamespaces('enterprise.event.Observes');
export const OBSERVES_ASYNC = inBothNamespaces('enterprise.event.ObservesAsync');
