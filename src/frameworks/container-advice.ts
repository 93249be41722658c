import type { Container } from '../config/config.js';
import { familyOf, type AdviceFamily } from './advice-families.js';
import { inBothNamespaces } from './namespaces.js';

/** Annotations that bind an interceptor. One on a method replaces those of the same entry on its class. */
export interface Binding {
  names: string[];
  family: AdviceFamily;
  containers: Container[];
}

export const INTERCEPTION: AdviceFamily = { ...familyOf('library'), effect: 'its interceptor' };
export const WRITE_LOCK: AdviceFamily = { id: 'lock', effect: 'the write lock', bypass: 'scope' };

export const ROLE_CHECKS = inBothNamespaces(
  ...['RolesAllowed', 'DenyAll', 'PermitAll'].map((name) => `annotation.security.${name}`),
);

export const QUARKUS_SECURITY = [
  'io.quarkus.security.Authenticated',
  'io.quarkus.security.PermissionsAllowed',
];

const CDI: Container[] = ['cdi', 'quarkus'];
const FAULT_TOLERANCE = 'org.eclipse.microprofile.faulttolerance';
const METRICS = 'org.eclipse.microprofile.metrics.annotation';

function each(containers: Container[], family: AdviceFamily, ...names: string[]): Binding[] {
  return names.map((name) => ({ names: [name], family, containers }));
}

export const LIBRARY_BINDINGS: Binding[] = [
  {
    names: inBothNamespaces('transaction.Transactional'),
    family: familyOf('transactions'),
    containers: [...CDI, 'micronaut'],
  },
  {
    names: inBothNamespaces('enterprise.context.control.ActivateRequestContext'),
    family: { ...INTERCEPTION, effect: 'a request context' },
    containers: CDI,
  },
  ...each(CDI, familyOf('retry'), `${FAULT_TOLERANCE}.Retry`),
  ...each(
    CDI,
    familyOf('resilience4j'),
    ...['Timeout', 'CircuitBreaker', 'Bulkhead', 'Fallback'].map((name) => `${FAULT_TOLERANCE}.${name}`),
  ),
  ...each(
    CDI,
    familyOf('async'),
    `${FAULT_TOLERANCE}.Asynchronous`,
    'jakarta.enterprise.concurrent.Asynchronous',
  ),
  ...each(CDI, familyOf('metrics'), `${METRICS}.Timed`),
  ...each(CDI, familyOf('counted'), `${METRICS}.Counted`),

  { names: ROLE_CHECKS, family: familyOf('jsr250'), containers: ['quarkus'] },
  ...each(['quarkus'], { ...familyOf('library'), effect: 'its permission check' }, ...QUARKUS_SECURITY),
  ...each(
    ['quarkus'],
    { ...familyOf('caching'), bypass: 'call' },
    ...['Result', 'Invalidate', 'InvalidateAll'].map((name) => `io.quarkus.cache.Cache${name}`),
  ),
  ...each(
    ['quarkus'],
    INTERCEPTION,
    'io.quarkus.arc.Lock',
    'io.quarkus.hibernate.reactive.panache.common.WithTransaction',
    'io.quarkus.hibernate.reactive.panache.common.WithSession',
  ),
  ...each(['quarkus', 'micronaut'], familyOf('metrics'), 'io.micrometer.core.annotation.Timed'),
  ...each(['quarkus', 'micronaut'], familyOf('counted'), 'io.micrometer.core.annotation.Counted'),

  {
    names: ['Transactional', 'ReadOnly'].map((name) => `io.micronaut.transaction.annotation.${name}`),
    family: familyOf('transactions'),
    containers: ['micronaut'],
  },
  ...each(
    ['micronaut'],
    familyOf('retry'),
    ...['Retryable', 'CircuitBreaker'].map((name) => `io.micronaut.retry.annotation.${name}`),
  ),
  ...each(
    ['micronaut'],
    { ...familyOf('caching'), bypass: 'call' },
    ...['Cacheable', 'CachePut', 'CacheInvalidate'].map((name) => `io.micronaut.cache.annotation.${name}`),
  ),
  ...each(['micronaut'], familyOf('async'), 'io.micronaut.scheduling.annotation.Async'),

  ...each(['guice'], familyOf('transactions'), 'com.google.inject.persist.Transactional'),
];
