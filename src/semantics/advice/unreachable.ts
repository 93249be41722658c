import { LIFECYCLE_ANNOTATIONS } from '../../frameworks/jvm-callers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { springVersionOf } from '../spring/version.js';
import type { Advice, Obstacle } from './advice.js';
import { isClassWide } from './annotated.js';
import { bypassesTo, type Bypass } from './bypasses.js';
import { outsideCallsTo } from './calls.js';
import { stateUsedBy } from './empty-proxy.js';
import { isLifecycle } from './entries.js';
import { lossToCallers } from './helpers.js';
import { isNeverManaged } from './instances.js';
import { adviceOn, advisedBeans, methodsRunningOn } from './lookup.js';
import { proxyOf } from './proxy.js';
import { obstacleTo } from './reach.js';
import {
  bySeverity,
  doubtful,
  harmless,
  lost,
  runsWithout,
  underAssumption,
  type Verdict,
} from './verdict.js';

/** Advice on a method that Spring's proxy never sees called. */
export interface Unreachable {
  method: MethodDecl;
  bean: TypeDecl;
  /** `lifecycle`: the container calls it on the bare object. */
  obstacle: Exclude<Obstacle, 'final-class'> | 'lifecycle';
  advice: [Advice, ...Advice[]];
  /** The bean's own calls to it, each with what it loses. */
  calls: Bypass[];
  verdict: Verdict;
}

/** Each method once, for the subclass in which it loses most. */
export const unreachableIn = memoize((program: JvmProgram): Unreachable[] => {
  const all = advisedBeans(program).flatMap((bean) => {
    const found = methodsRunningOn(program, bean).flatMap(
      (method) => unreachableAs(program, method, bean) ?? [],
    );
    return found.length > 0 && isNeverManaged(program, bean) ? [] : found;
  });
  return uniqueBy(
    all.toSorted((a, b) => bySeverity(a.verdict, b.verdict)),
    ({ method }) => method,
  );
});

function unreachableAs(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Unreachable | undefined {
  const blocked = adviceOn(program, method, bean)
    .filter(({ container, family }) => container === 'spring' || family.id === 'custom')
    .map((advice) => ({ advice, obstacle: obstacleOf(program, advice, method, bean) }))
    .filter(({ advice, obstacle }) => obstacle && isMeantFor(advice, method, obstacle));
  const [first, ...others] = blocked.toSorted(
    (a, b) => Number(isValidation(a.advice)) - Number(isValidation(b.advice)),
  );
  if (!first?.obstacle || first.obstacle === 'final-class') return undefined;
  if (
    method.visibility !== 'private' &&
    !method.isStatic &&
    program.implementationOf(method, bean) !== method
  ) {
    return undefined;
  }
  const advice: Unreachable['advice'] = [first.advice, ...others.map((each) => each.advice)];
  const fault = {
    method,
    bean,
    obstacle: first.obstacle,
    advice,
    calls: bypassesTo(program, method, bean, advice),
  };
  const verdict = underAssumption(verdictOn(program, fault), assumptionOf(program, fault));
  return { ...fault, verdict };
}

export function isValidation({ family }: Advice): boolean {
  return family.id === 'validation';
}

function obstacleOf(program: JvmProgram, advice: Advice, method: MethodDecl, bean: TypeDecl) {
  const isCallback =
    advice.mechanism === 'proxy' &&
    advice.annotation?.on === method &&
    method.parameters.length === 0 &&
    isLifecycle(program, method);
  return isCallback ? ('lifecycle' as const) : obstacleTo(program, advice, method, bean);
}

/** What covers a class or a layer is not meant for the helpers that it happens to take in. */
function isMeantFor(advice: Advice, method: MethodDecl, obstacle: string): boolean {
  if (isValidation(advice) || (advice.annotation && !isClassWide(advice))) return true;
  return (
    obstacle === 'final' && method.visibility === 'public' && (!advice.isSweeping || !!advice.transaction)
  );
}

function verdictOn(program: JvmProgram, fault: Omit<Unreachable, 'verdict'>): Verdict {
  const { method, bean, obstacle, advice } = fault;
  const outcome = runsWithout({ callee: method, advice: advice[0] });
  if (obstacle === 'lifecycle') {
    const isAlsoCalled = outsideCallsTo(program, method).length > 0;
    return isAlsoCalled ? doubtful(`${outcome} when the container calls it`) : lost(outcome);
  }
  if (holdsAnnotation(method)) return harmless('the class reads the annotation by reflection');
  const state = obstacle === 'final' ? stateUsedBy(program, method, bean) : undefined;
  if (state) return lost(`${outcome} and finds \`${state.field.name}\` unset`);
  return lossToCallers(program, method, bean, advice) ?? lost(outcome);
}

/** Java has no literal for an annotation, so code that needs an instance takes it from a method kept for that. */
function holdsAnnotation({ name, owner, isStatic, visibility }: MethodDecl): boolean {
  const { text } = owner.file;
  return (
    (isStatic || visibility === 'private') &&
    text.includes(`"${name}"`) &&
    /get(Declared)?Method\b/.test(text) &&
    /[aA]nnotation\(/.test(text)
  );
}

function assumptionOf(program: JvmProgram, { obstacle, advice, bean }: Omit<Unreachable, 'verdict'>) {
  if (advice.every(({ assumption }) => assumption)) return advice[0].assumption;
  if (obstacle === 'not-public' && advice[0].family.id !== 'library') {
    return springVersionOf(program, program.moduleOf(bean)).assumption;
  }
  return obstacle === 'final' || obstacle === 'off-interface'
    ? proxyOf(program, bean)?.assumption
    : undefined;
}

export function lifecycleAnnotationOf(program: JvmProgram, method: MethodDecl) {
  return program.annotationsOn(method, LIFECYCLE_ANNOTATIONS)[0];
}
