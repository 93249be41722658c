/** What one switch turns on: the advice families of Spring and its usual companions, and scheduling. */
export type SpringFamily =
  | 'transactions'
  | 'caching'
  | 'async'
  | 'scheduling'
  | 'security'
  | 'secured'
  | 'jsr250'
  | 'retry'
  | 'resilience'
  | 'resilience4j'
  | 'metrics'
  | 'counted'
  | 'observations'
  | 'validation'
  | 'aspects';

export interface SwitchAnnotation {
  name: string;
  /** The attribute that must be true, and what it is when left out. */
  flag?: { attribute: string; byDefault: boolean };
}

export interface FamilySwitches {
  annotations: SwitchAnnotation[];
  /** A namespace's last segment and an element of it, with the attribute that must be `enabled` or `true`. */
  xml: { namespace: string; element: string; flag?: { attribute: string; byDefault: boolean } }[];
  /** Simple names of the classes that do the work: code or XML that names one has wired the family by hand. */
  infrastructure: string[];
  /** Has a post-processor of its own, whose proxy settings the shared auto-proxy creator does not decide. */
  hasOwnProxies?: boolean;
}

const SPRING = 'org.springframework';
const METHOD_SECURITY = `${SPRING}.security.config.annotation.method.configuration`;

export const ENABLE_ASPECTJ = `${SPRING}.context.annotation.EnableAspectJAutoProxy`;
export const ENABLE_METHOD_SECURITY = `${METHOD_SECURITY}.EnableMethodSecurity`;
export const ENABLE_GLOBAL_METHOD_SECURITY = `${METHOD_SECURITY}.EnableGlobalMethodSecurity`;
export const ENABLE_REACTIVE_METHOD_SECURITY = `${METHOD_SECURITY}.EnableReactiveMethodSecurity`;
const ENABLE_RETRY = `${SPRING}.retry.annotation.EnableRetry`;

function methodSecurity(attribute: string, xmlAttribute: string, byDefault: boolean): FamilySwitches {
  return {
    annotations: [
      { name: ENABLE_METHOD_SECURITY, flag: { attribute, byDefault } },
      { name: ENABLE_GLOBAL_METHOD_SECURITY, flag: { attribute, byDefault: false } },
      ...(byDefault ? [{ name: ENABLE_REACTIVE_METHOD_SECURITY }] : []),
    ],
    xml: [
      {
        namespace: 'security',
        element: 'method-security',
        flag: { attribute: `${xmlAttribute}-enabled`, byDefault },
      },
      {
        namespace: 'security',
        element: 'global-method-security',
        flag: { attribute: `${xmlAttribute}-annotations`, byDefault: false },
      },
    ],
    infrastructure: [
      'AuthorizationManagerBeforeMethodInterceptor',
      'AuthorizationManagerAfterMethodInterceptor',
      'AuthorizationManagerBeforeReactiveMethodInterceptor',
      'MethodSecurityInterceptor',
      'customMethodSecurityMetadataSource',
      'RolesAllowedDynamicFeature',
    ],
  };
}

function aspectBeans(...infrastructure: string[]): FamilySwitches {
  return { annotations: [], xml: [], infrastructure };
}

export const SWITCHES: Record<SpringFamily, FamilySwitches> = {
  transactions: {
    annotations: [{ name: `${SPRING}.transaction.annotation.EnableTransactionManagement` }],
    xml: [{ namespace: 'tx', element: 'annotation-driven' }],
    infrastructure: ['AnnotationTransactionAttributeSource', 'AnnotationTransactionAspect'],
  },
  caching: {
    annotations: [{ name: `${SPRING}.cache.annotation.EnableCaching` }],
    xml: [{ namespace: 'cache', element: 'annotation-driven' }],
    infrastructure: ['AnnotationCacheOperationSource', 'ProxyCachingConfiguration', 'AnnotationCacheAspect'],
  },
  async: {
    annotations: [{ name: `${SPRING}.scheduling.annotation.EnableAsync` }],
    xml: [{ namespace: 'task', element: 'annotation-driven' }],
    infrastructure: ['AsyncAnnotationBeanPostProcessor', 'AsyncAnnotationAdvisor', 'ProxyAsyncConfiguration'],
    hasOwnProxies: true,
  },
  scheduling: {
    annotations: [{ name: `${SPRING}.scheduling.annotation.EnableScheduling` }],
    xml: [{ namespace: 'task', element: 'annotation-driven' }],
    infrastructure: ['ScheduledAnnotationBeanPostProcessor'],
  },
  security: methodSecurity('prePostEnabled', 'pre-post', true),
  secured: methodSecurity('securedEnabled', 'secured', false),
  jsr250: methodSecurity('jsr250Enabled', 'jsr250', false),
  retry: {
    annotations: [{ name: ENABLE_RETRY }],
    xml: [],
    infrastructure: ['AnnotationAwareRetryOperationsInterceptor'],
  },
  resilience: {
    annotations: [{ name: `${SPRING}.resilience.annotation.EnableResilientMethods` }],
    xml: [],
    infrastructure: ['RetryAnnotationBeanPostProcessor', 'ConcurrencyLimitBeanPostProcessor'],
    hasOwnProxies: true,
  },
  resilience4j: aspectBeans(
    'CircuitBreakerAspect',
    'RetryAspect',
    'RateLimiterAspect',
    'BulkheadAspect',
    'TimeLimiterAspect',
  ),
  metrics: aspectBeans('TimedAspect'),
  counted: aspectBeans('CountedAspect'),
  observations: aspectBeans('ObservedAspect'),
  validation: { ...aspectBeans('MethodValidationPostProcessor'), hasOwnProxies: true },
  aspects: {
    annotations: [{ name: ENABLE_ASPECTJ }, { name: ENABLE_RETRY }],
    xml: [{ namespace: 'aop', element: 'aspectj-autoproxy' }],
    infrastructure: ['AnnotationAwareAspectJAutoProxyCreator', 'AspectJProxyFactory'],
  },
};

export function isSpringFamily(family: string): family is SpringFamily {
  return Object.hasOwn(SWITCHES, family);
}
