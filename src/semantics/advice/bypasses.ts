import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { compareText } from '../../support/collections.js';
import { memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { perProgram } from '../spring/per-program.js';
import type { Advice } from './advice.js';
import { outsideCallsTo, selfCallsTo, type Call } from './calls.js';
import { isNeverManaged } from './instances.js';
import { judge } from './judge.js';
import { adviceOn, advisedBeans, methodsRunningOn } from './lookup.js';
import { obstacleTo } from './reach.js';
import { bySeverity, harmless, underAssumption, type Verdict } from './verdict.js';

export interface Loss extends Verdict {
  advice: Advice;
}

/** A call that goes around a method's advice. */
export interface Bypass {
  call: Call;
  callee: MethodDecl;
  bean: TypeDecl;
  /** Gravest first; never empty. */
  losses: [Loss, ...Loss[]];
}

/** Every such call once, judged for the subclass in which it loses most. */
export const bypassesIn = memoize((program: JvmProgram): Bypass[] => {
  const worst = new Map<Call['node'], Bypass>();
  // The first of equally grave subclasses is named, so their order must not depend on what was parsed first.
  const beans = advisedBeans(program).toSorted(
    (a, b) => compareText(a.file.path, b.file.path) || a.span.start - b.span.start,
  );
  for (const bypass of beans.flatMap((bean) => bypassesOf(program, bean))) {
    const known = worst.get(bypass.call.node);
    if (!known || bySeverity(bypass.losses[0], known.losses[0]) < 0) worst.set(bypass.call.node, bypass);
  }
  return [...worst.values()];
});

export const bypassesOf = perProgram((program, bean: TypeDecl): Bypass[] => {
  const bypasses = methodsRunningOn(program, bean).flatMap((callee) => {
    const advice = adviceOn(program, callee, bean).filter((each) => isSkippable(program, each, callee, bean));
    return advice.length > 0 ? bypassesTo(program, callee, bean, advice) : [];
  });
  const isHarmful = bypasses.some(({ losses }) => losses[0].severity !== 'info');
  return isHarmful && isNeverManaged(program, bean) ? [] : bypasses;
});

/** A method that outside callers cannot reach either has one fault, its visibility, which is reported on it. */
function isSkippable(program: JvmProgram, advice: Advice, method: MethodDecl, bean: TypeDecl): boolean {
  if (advice.mechanism !== 'proxy' && advice.mechanism !== 'dispatcher') return false;
  if (advice.family.id === 'transactions' && isRepository(program, bean)) return false;
  if (method.visibility === 'public' && !method.isStatic && method.owner.kind !== 'object') return true;
  const obstacle = obstacleTo(program, advice, method, bean);
  return obstacle === undefined || obstacle === 'final' || obstacle === 'final-class';
}

/** Spring Data runs a default method on the very proxy that applies the repository's transactions. */
function isRepository(program: JvmProgram, bean: TypeDecl): boolean {
  return (
    bean.kind === 'interface' &&
    program
      .supertypesOf(bean)
      .some(({ name, decl }) => !decl && /Repository$|^org\.springframework\.data\./.test(name))
  );
}

export function bypassesTo(
  program: JvmProgram,
  callee: MethodDecl,
  bean: TypeDecl,
  advice: Advice[],
): Bypass[] {
  const bypassBy = (call: Call, skipped: Advice[], caller: TypeDecl): Bypass[] => {
    const [first, ...others] = skipped
      .map((each) => ({ ...verdictOn(program, call, callee, caller, each), advice: each }))
      .sort(bySeverity);
    return first ? [{ call, callee, bean, losses: [first, ...others] }] : [];
  };
  const dispatched = advice.filter(
    ({ mechanism, family }) => mechanism === 'dispatcher' && family.id === 'custom',
  );
  const direct = dispatched.length > 0 ? outsideCallsTo(program, callee) : [];
  return [
    ...selfCallsTo(program, callee, bean).flatMap((call) => bypassBy(call, advice, bean)),
    ...direct.flatMap((call) => bypassBy(call, dispatched, call.member.owner)),
  ];
}

function verdictOn(
  program: JvmProgram,
  call: Call,
  callee: MethodDecl,
  bean: TypeDecl,
  advice: Advice,
): Verdict {
  const { member, viaSuper, rivals } = call;
  if (viaSuper && member.declares === 'method' && program.overriddenBy(member, bean).includes(callee)) {
    return harmless('the override decides which advice the call gets');
  }
  const verdict = judge(program, { advice, callee, site: call, bean });
  const rival = rivals.find((each) => !adviceOn(program, each, bean).some(({ key }) => key === advice.key));
  const assumption = `This assumes that the arguments select this overload of \`${callee.name}\`; their types are not in view.`;
  return underAssumption(verdict, rival && assumption);
}
