import type { Container } from '../config/config.js';
import { inBothNamespaces } from './namespaces.js';

/** The imports that show a container. The first match wins, so those that build on CDI stand before it. */
export const CONTAINER_IMPORTS: [Container, prefixes: string[]][] = [
  ['quarkus', ['io.quarkus']],
  ['micronaut', ['io.micronaut']],
  [
    'spring',
    'stereotype context beans boot transaction web scheduling cache security.access retry validation'
      .split(' ')
      .map((name) => `org.springframework.${name}`),
  ],
  ['guice', ['com.google.inject']],
  [
    'cdi',
    [
      ...inBothNamespaces('enterprise.context', 'enterprise.inject', 'enterprise.event', 'interceptor'),
      ...inBothNamespaces('ejb.State', 'ejb.Singleton', 'ejb.MessageDriven', 'ejb.*'),
      'org.eclipse.microprofile.faulttolerance',
    ],
  ],
  ['hk2', ['org.glassfish.hk2', 'org.jvnet.hk2', 'org.glassfish.jersey.internal.inject']],
];

/** A `group:name` that brings or stands for a standard CDI container. The CDI API alone serves Quarkus too. */
export const CDI_RUNTIME =
  /^(org\.jboss\.weld|org\.apache\.(openwebbeans|tomee|openejb|meecrowave)|org\.wildfly|io\.helidon\.microprofile|io\.openliberty|fish\.payara|com\.kumuluz)|:((jakarta\.)?jakartaee|javaee)-\w*-?api$|ejb-api/;

/** Quarkus has no enterprise beans, and Weld's own API ties code to Weld. */
export const CDI_RUNTIME_IMPORTS = [...inBothNamespaces('ejb'), 'org.jboss.weld'];

/** Weld SE builds client proxies without calling a constructor. */
export const RELAXED_RUNTIME = /^(org\.jboss\.weld\.se|io\.helidon\.microprofile)/;
export const RELAXED_IMPORTS = ['org.jboss.weld.environment.se', ...inBothNamespaces('enterprise.inject.se')];

export const NORMAL_SCOPES = inBothNamespaces(
  ...['Application', 'Request', 'Session', 'Conversation'].map((name) => `enterprise.context.${name}Scoped`),
  'enterprise.context.NormalScope',
  'enterprise.inject.Model',
  'faces.view.ViewScoped',
  'faces.flow.FlowScoped',
  'transaction.TransactionScoped',
);
export const PSEUDO_SCOPES = inBothNamespaces('enterprise.context.Dependent', 'inject.Singleton');

export const INJECT = inBothNamespaces('inject.Inject');
export const PRIORITY = inBothNamespaces('annotation.Priority');
export const STEREOTYPE = inBothNamespaces('enterprise.inject.Stereotype');
export const NONBINDING = inBothNamespaces('enterprise.util.Nonbinding');
export const PRODUCES = inBothNamespaces('enterprise.inject.Produces');
export const NOT_A_BEAN = inBothNamespaces('enterprise.inject.Vetoed');

/** The container calls a method with such a parameter itself. */
export const CALLBACK_PARAMETERS = inBothNamespaces(
  'enterprise.event.Observes',
  'enterprise.event.ObservesAsync',
  'enterprise.inject.Disposes',
);

export const INTERCEPTOR = inBothNamespaces('interceptor.Interceptor');
export const INTERCEPTORS = inBothNamespaces('interceptor.Interceptors');
export const INTERCEPTOR_BINDING = inBothNamespaces('interceptor.InterceptorBinding');
export const AROUND_INVOKE = inBothNamespaces('interceptor.AroundInvoke');
export const EXCLUDE_CLASS_INTERCEPTORS = inBothNamespaces('interceptor.ExcludeClassInterceptors');
export const NO_CLASS_INTERCEPTORS = ['io.quarkus.arc.NoClassInterceptors'];

export const EJB = {
  kinds: inBothNamespaces('ejb.Stateless', 'ejb.Stateful', 'ejb.Singleton', 'ejb.MessageDriven'),
  localBean: inBothNamespaces('ejb.LocalBean'),
  timers: inBothNamespaces('ejb.Schedule', 'ejb.Schedules', 'ejb.Timeout'),
  transactionAttribute: inBothNamespaces('ejb.TransactionAttribute'),
  transactionManagement: inBothNamespaces('ejb.TransactionManagement'),
  asynchronous: inBothNamespaces('ejb.Asynchronous'),
  lock: inBothNamespaces('ejb.Lock'),
  concurrencyManagement: inBothNamespaces('ejb.ConcurrencyManagement'),
};

export const MICRONAUT = {
  around: ['io.micronaut.aop.Around'],
  /** Library annotations that carry `@Around` but are no advice to these rules. */
  otherAround: ['io.micronaut.validation.Validated'],
  introduction: ['io.micronaut.aop.Introduction'],
  interceptorBean: ['io.micronaut.aop.InterceptorBean'],
  factory: ['io.micronaut.context.annotation.Factory'],
  /** Scopes whose proxy delegates to a plain instance. */
  proxiedScopes: [
    'io.micronaut.runtime.context.scope.ScopedProxy',
    'io.micronaut.runtime.context.scope.Refreshable',
    'io.micronaut.runtime.context.scope.ThreadLocal',
    'io.micronaut.runtime.http.scope.RequestScope',
  ],
};

export const GUICE = {
  provides: ['com.google.inject.Provides'],
  interceptor: 'org.aopalliance.intercept.MethodInterceptor',
};

export const HK2 = {
  /** The first Jersey whose Javassist defines a proxy in its service's own package, so that it can hand on package-private methods. */
  samePackageFrom: '2.30',
  useProxy: ['org.glassfish.hk2.api.UseProxy'],
  proxyForSameScope: ['org.glassfish.hk2.api.ProxyForSameScope'],
  /** What outlives a request without being bound so. */
  singletons: [
    ...inBothNamespaces('inject.Singleton', 'ws.rs.ext.Provider'),
    'org.jvnet.hk2.annotations.Service',
  ],
};

export const QUARKUS_SETTINGS = {
  failsOnPrivate: 'quarkus.arc.fail-on-intercepted-private-method',
  removesFinal: 'quarkus.arc.transform-unproxyable-classes',
};

/** Library types that a producer commonly returns and that nothing can extend. */
export const FINAL_LIBRARY_TYPES =
  /^(\[\]|boolean|byte|char|short|int|long|float|double|java\.lang\.(String|Boolean|Integer|Long|Double)|java\.util\.(UUID|Optional|Locale)|java\.time\.(Instant|Duration|Local\w+))$/;
