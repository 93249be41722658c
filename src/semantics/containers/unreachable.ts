import { LIFECYCLE_ANNOTATIONS } from '../../frameworks/jvm-callers.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { uniqueBy } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { Advice } from '../advice/advice.js';
import { isClassWide } from '../advice/annotated.js';
import { bypassesTo } from '../advice/bypasses.js';
import { outsideCallsTo } from '../advice/calls.js';
import { isEntity } from '../advice/instances.js';
import { adviceOn, advisedBeans, methodsRunningOn } from '../advice/lookup.js';
import type { Unreachable } from '../advice/unreachable.js';
import { bySeverity, harmless, lost, runsWithout, underAssumption, type Verdict } from '../advice/verdict.js';
import type { JvmProgram } from '../jvm/program.js';
import { carries } from './bindings.js';
import { containerAssumption, containerOf, containersIn } from './detect.js';
import { enterpriseBeanOf } from './enterprise-beans.js';
import { isRejected, obstacleIn } from './reach.js';

/** Advice on a method that a container other than Spring cannot intercept. */
export interface Unintercepted extends Unreachable {
  /** The build or the deployment fails. */
  isRejected: boolean;
}

/** The classes with advice that a container other than Spring manages. */
export const containerBeansIn = memoize((program: JvmProgram): TypeDecl[] =>
  containersIn(program).size === 0
    ? []
    : advisedBeans(program).filter(
        (bean) => containerOf(program, bean) !== 'spring' && bean.kind !== 'enum' && !isEntity(bean),
      ),
);

/** Without what the config declares, which has the reach of its mechanism in any container. */
export function containerAdviceOn(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Advice[] {
  return adviceOn(program, method, bean).filter(
    ({ container, family }) => container !== 'spring' && family.id !== 'custom',
  );
}

/** Each method once, for the subclass in which it loses most. */
export const uninterceptedIn = memoize((program: JvmProgram): Unintercepted[] => {
  const all = containerBeansIn(program).flatMap((bean) =>
    methodsRunningOn(program, bean).flatMap((method) => uninterceptedAs(program, method, bean) ?? []),
  );
  return uniqueBy(
    all.toSorted((a, b) => bySeverity(a.verdict, b.verdict)),
    ({ method }) => method,
  );
});

function uninterceptedAs(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Unintercepted | undefined {
  const asked = containerAdviceOn(program, method, bean);
  if (asked.length === 0) return undefined;
  const obstacle = isBareCallback(program, method, bean) ? 'lifecycle' : obstacleIn(program, method, bean);
  if (!obstacle || obstacle === 'final-class') return undefined;
  if (
    method.visibility !== 'private' &&
    !method.isStatic &&
    program.implementationOf(method, bean) !== method
  ) {
    return undefined;
  }
  const rejected = obstacle !== 'lifecycle' && isRejected(program, obstacle, method, bean);
  // An annotation on the class is not meant for its helpers, but Weld refuses a final one all the same.
  const coversIt =
    obstacle === 'final' &&
    (method.visibility === 'public' || (rejected && containerOf(program, bean) === 'cdi'));
  const [first, ...others] = asked.filter((each) => coversIt || !isClassWide(each));
  if (!first) return undefined;
  const advice: Unreachable['advice'] = [first, ...others];
  const fault: Omit<Unintercepted, 'verdict'> = {
    method,
    bean,
    obstacle,
    advice,
    calls: bypassesTo(program, method, bean, advice),
    isRejected: rejected,
  };
  return { ...fault, verdict: verdictOn(program, fault) };
}

/** CDI runs no `@AroundInvoke` for a lifecycle callback. */
function isBareCallback(program: JvmProgram, method: MethodDecl, bean: TypeDecl): boolean {
  return (
    ['cdi', 'quarkus'].includes(containerOf(program, bean)) &&
    carries(program, method, LIFECYCLE_ANNOTATIONS) &&
    !enterpriseBeanOf(program, bean)
  );
}

function verdictOn(program: JvmProgram, fault: Omit<Unintercepted, 'verdict'>): Verdict {
  const { method, bean, obstacle, advice, calls } = fault;
  const assumption = containerAssumption(program, bean);
  const settled = (verdict: Verdict): Verdict => {
    if (obstacle !== 'private' && obstacle !== 'lifecycle') return underAssumption(verdict, assumption);
    // Quarkus does no better here, so it does not matter which container this is.
    const isOnlyGuessed = assumption !== undefined && verdict.assumption === assumption;
    return isOnlyGuessed ? lost(verdict.outcome, ...verdict.related) : verdict;
  };
  const outcome = lost(runsWithout({ callee: method, advice: advice[0] }));
  if (fault.isRejected || obstacle === 'lifecycle') return settled(outcome);
  if (advice.every(({ transaction }) => transaction?.propagation === 'SUPPORTS')) {
    return harmless('SUPPORTS runs with or without a transaction');
  }
  const [worst] = calls.map(({ losses }) => losses[0]).sort(bySeverity);
  const isOnlyHelper =
    worst && method.visibility !== 'public' && outsideCallsTo(program, method).length === 0;
  return settled(isOnlyHelper ? worst : outcome);
}
