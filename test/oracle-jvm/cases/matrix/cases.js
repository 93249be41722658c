import fc from 'fast-check';

export const PROPAGATIONS = [
  'REQUIRED',
  'REQUIRES_NEW',
  'NESTED',
  'MANDATORY',
  'SUPPORTS',
  'NOT_SUPPORTED',
  'NEVER',
];

const SPRING = 'org.springframework';

export const transactional = (propagation) =>
  `@${SPRING}.transaction.annotation.Transactional(propagation = ${SPRING}.transaction.annotation.Propagation.${propagation})`;

/** Each piece of advice by its name: how the probe watches it, and how it is written. */
export function adviceFor(runtime) {
  const entries = [
    ...PROPAGATIONS.map((each) => [each, 'transaction', transactional(each)]),
    ...['REQUIRED', 'REQUIRES_NEW', 'NOT_SUPPORTED'].map((each) => [
      `JTA_${each}`,
      'transaction',
      `@jakarta.transaction.Transactional(jakarta.transaction.Transactional.TxType.${each})`,
    ]),
    ['Async', 'thread', `@${SPRING}.scheduling.annotation.Async`],
    ['Cacheable', 'repeat', `@${SPRING}.cache.annotation.Cacheable("results")`],
    ['PreAuthorize', 'run', `@${SPRING}.security.access.prepost.PreAuthorize("hasRole('ADMIN')")`],
    ['Secured', 'run', `@${SPRING}.security.access.annotation.Secured("ROLE_ADMIN")`],
    [
      'Retryable',
      'failure',
      `@${SPRING}.retry.annotation.Retryable(backoff = @${SPRING}.retry.annotation.Backoff(1))`,
    ],
    ...(runtime === 'boot-4'
      ? [['Resilient', 'failure', `@${SPRING}.resilience.annotation.Retryable(delay = 1)`]]
      : []),
  ];
  return new Map(entries.map(([name, watch, annotation]) => [name, { name, watch, annotation }]));
}

const MODIFIERS = [
  'public',
  'public',
  'public',
  'protected',
  'package',
  'private',
  'public static',
  'public final',
];

const PLACES = [
  'method',
  'method',
  'method',
  'composed',
  'class',
  'interface-method',
  'interface',
  'inherited',
  'overridden',
  'superclass',
];

const FORMS = [
  'plain',
  'this',
  'super',
  'reference',
  'lambda',
  'anonymous',
  'inner',
  'helper',
  'alias',
  'default-method',
  'self',
  'get-bean',
  'other-bean',
];

const CALLERS = ['none', 'template', 'thread', ...PROPAGATIONS];

export const isThroughProxy = ({ form }) => ['self', 'get-bean', 'other-bean'].includes(form);
export const isClassWide = ({ place }) => ['class', 'interface', 'superclass'].includes(place);
export const hasSuperclass = ({ place }) => ['inherited', 'overridden', 'superclass'].includes(place);

/** `count` different cases that compile and start, the same ones for the same seed. */
export function sampleCases({ runtime, proxy, count, seed }) {
  const advice = [...adviceFor(runtime).values()];
  const arbitrary = fc.record({
    advice: fc.constantFrom(...advice, ...advice.filter(({ watch }) => watch !== 'transaction')),
    modifier: fc.constantFrom(...MODIFIERS),
    place: fc.constantFrom(...PLACES),
    form: fc.constantFrom(...FORMS),
    caller: fc.constantFrom(...CALLERS),
    // Whether the class has an interface, and whether that declares the advised method too.
    api: fc.constantFrom(...(proxy === 'jdk' ? [] : ['none', 'none']), 'caller', 'both', 'both'),
  });
  const cases = fc
    .sample(arbitrary, { seed, numRuns: count * 20, unbiased: true })
    .map((each) => (each.advice.watch === 'transaction' ? each : { ...each, caller: 'none' }))
    .filter(isLegal);
  const distinct = new Map(cases.map((each) => [labelOf(each), each]));
  if (distinct.size < count) throw new Error(`only ${distinct.size} cases for seed ${seed}`);
  return [...distinct].slice(0, count).map(([label, each], id) => ({ ...each, id, label }));
}

function labelOf({ advice, modifier, place, form, caller, api }) {
  return [advice.name, modifier.replace('public ', ''), place, form, caller, api].join('.');
}

function isLegal(each) {
  const { modifier, place, form, api } = each;
  const isOverridable = !/private|static/.test(modifier);
  const isPublicInstance = modifier === 'public' || modifier === 'public final';
  if (api === 'both' && !isPublicInstance) return false;
  if ((place.startsWith('interface') || form === 'default-method') && api !== 'both') return false;
  // Advice on a class is not meant for its other methods, so there is nothing to compare them with.
  if (isClassWide(each) && !isPublicInstance) return false;
  if (hasSuperclass(each) && !isOverridable) return false;
  // Two faults, of which only `final` has a fix: an interface cannot hold a self-reference.
  if (form === 'default-method' && modifier === 'public final') return false;
  if (form === 'super') return place === 'inherited' || place === 'superclass';
  if (form === 'reference') return modifier !== 'public static';
  // Injecting a bean by its class fails under a JDK proxy, which is another rule's matter.
  if (isThroughProxy(each) && api === 'caller') return false;
  return (
    !(form === 'other-bean' && modifier === 'private') &&
    !(form === 'default-method' && each.caller === 'template')
  );
}
