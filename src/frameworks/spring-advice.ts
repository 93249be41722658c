import { familyOf, type AdviceFamily, type FamilyId } from './advice-families.js';
import { inBothNamespaces } from './namespaces.js';

/** Annotations that one interceptor reads: those found nearest to the method replace the rest. */
export interface AdviceAnnotations {
  names: string[];
  family: AdviceFamily;
  /**
   * `hierarchy` searches overridden methods and supertypes, `own` only the method that runs and its
   * class. Both see composed annotations, which `direct` does not.
   */
  lookup: 'hierarchy' | 'own' | 'direct';
  /** The Spring version from which an `own` lookup searches the hierarchy. */
  hierarchyFrom?: string;
  /**
   * What an annotation on a class covers: the methods of the whole `bean`, those `declared` in the class or
   * below it, or only those `within` the class itself.
   */
  classLevel: 'bean' | 'declared' | 'within' | 'none';
  /** Skips non-public methods, always or before the given Spring version. */
  publicOnly?: true | string;
  /** Methods with one of these annotations are left out of class-level advice. */
  exempt?: string[];
  /** Spring 5 reads the `javax` name and Spring 6 the `jakarta` one. */
  isNamespaced?: boolean;
  /** The artifact that applies it through a proxy; without it, the web dispatcher reads it. */
  proxiedBy?: string;
  /** A word in the source that selects another mechanism, about which nothing is reported. */
  unless?: string;
}

/** A family with the effect or the bypass of one of its annotations. */
export function variant(id: FamilyId, differences: Partial<Omit<AdviceFamily, 'id'>>): AdviceFamily {
  return { ...familyOf(id), ...differences };
}

const SPRING = 'org.springframework';
const PRE_POST = `${SPRING}.security.access.prepost`;

export const TRANSACTIONAL = `${SPRING}.transaction.annotation.Transactional`;
export const CACHING = `${SPRING}.cache.annotation.Caching`;
export const CACHE_CONFIG = `${SPRING}.cache.annotation.CacheConfig`;
export const CACHE_OPERATIONS = ['Cacheable', 'CachePut', 'CacheEvict'].map(
  (name) => `${SPRING}.cache.annotation.${name}`,
);
export const VALIDATED = `${SPRING}.validation.annotation.Validated`;

const SEARCHED = { lookup: 'hierarchy', classLevel: 'declared' } as const;
const WHOLE_BEAN = { lookup: 'hierarchy', classLevel: 'bean' } as const;
const BY_ASPECT = { lookup: 'direct', classLevel: 'within' } as const;

function resilience4j(name: string, effect: string, bypass: AdviceFamily['bypass']): AdviceAnnotations {
  const names = [`io.github.resilience4j.${name.toLowerCase()}.annotation.${name}`];
  return { names, family: variant('resilience4j', { effect, bypass }), ...BY_ASPECT };
}

export const SPRING_ADVICE: AdviceAnnotations[] = [
  { names: [TRANSACTIONAL], family: familyOf('transactions'), ...SEARCHED, publicOnly: '6' },
  {
    names: inBothNamespaces('transaction.Transactional', 'ejb.TransactionAttribute'),
    family: familyOf('transactions'),
    lookup: 'own',
    classLevel: 'declared',
    publicOnly: '6',
    isNamespaced: true,
  },
  { names: [...CACHE_OPERATIONS, CACHING], family: familyOf('caching'), ...SEARCHED, publicOnly: '6' },
  {
    names: [`${SPRING}.scheduling.annotation.Async`, ...inBothNamespaces('ejb.Asynchronous')],
    family: familyOf('async'),
    ...WHOLE_BEAN,
    isNamespaced: true,
  },
  { names: [`${PRE_POST}.PreAuthorize`], family: familyOf('security'), ...SEARCHED },
  { names: [`${PRE_POST}.PostAuthorize`], family: familyOf('security'), ...SEARCHED },
  ...['PreFilter', 'PostFilter'].map((name) => ({
    names: [`${PRE_POST}.${name}`],
    family: variant('security', { effect: 'its permission filter' }),
    ...SEARCHED,
  })),
  { names: [`${SPRING}.security.access.annotation.Secured`], family: familyOf('secured'), ...SEARCHED },
  {
    names: inBothNamespaces(
      ...['RolesAllowed', 'DenyAll', 'PermitAll'].map((name) => `annotation.security.${name}`),
    ),
    family: familyOf('jsr250'),
    ...SEARCHED,
    isNamespaced: true,
  },
  {
    names: [`${SPRING}.retry.annotation.Retryable`, `${SPRING}.retry.annotation.CircuitBreaker`],
    family: familyOf('retry'),
    ...SEARCHED,
    exempt: [`${SPRING}.retry.annotation.Recover`],
  },
  {
    names: [`${SPRING}.resilience.annotation.Retryable`],
    family: familyOf('resilience'),
    lookup: 'own',
    hierarchyFrom: '7.0.4',
    classLevel: 'bean',
  },
  {
    names: [`${SPRING}.resilience.annotation.ConcurrencyLimit`],
    family: variant('resilience', { effect: 'its concurrency limit' }),
    ...WHOLE_BEAN,
  },
  resilience4j('CircuitBreaker', 'its circuit breaker', 'scope'),
  resilience4j('Bulkhead', 'its bulkhead', 'scope'),
  resilience4j('Retry', 'retries', 'call'),
  resilience4j('RateLimiter', 'its rate limit', 'call'),
  resilience4j('TimeLimiter', 'its time limit', 'call'),
  { names: ['io.micrometer.core.annotation.Timed'], family: familyOf('metrics'), ...BY_ASPECT },
  { names: ['io.micrometer.core.annotation.Counted'], family: familyOf('counted'), ...BY_ASPECT },
  {
    names: ['io.micrometer.observation.annotation.Observed'],
    family: familyOf('observations'),
    ...BY_ASPECT,
  },
];
