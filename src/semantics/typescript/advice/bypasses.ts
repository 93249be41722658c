import type { Member, TypeDecl } from '../../../model/declarations.js';
import type { Severity } from '../../../model/finding.js';
import { contains } from '../../../model/span.js';
import { memoize } from '../../../support/memoize.js';
import { globalEnhancersOf } from '../nest/enhancers.js';
import { classIn } from '../nest/expressions.js';
import type { TypeScriptProgram } from '../program.js';
import type { Value } from '../values.js';
import { ACCESS_CONCERNS, type Advice } from './advice.js';
import { type Call, callsOnInstances, runsInConstruction } from './calls.js';
import { type Cost, costOf } from './cover.js';
import { entriesOf, isProxied, selfCallsOn } from './entries.js';
import { adviceOf, advisedClassesOf, isDispatchedTo } from './members.js';
import { obstacleTo } from './reach.js';

/** A direct call of an advised member, and the advice that it goes without. */
export interface Bypass {
  call: Call;
  callee: Member;
  /** The class of the instance that is called. */
  type: TypeDecl;
  /** The worst first; empty when the call gets all the advice. */
  losses: Loss[];
}

export interface Loss {
  advice: Advice;
  severity: Severity;
  reason: Cost['reason'] | 'no-request' | 'recursion' | 'construction' | 'opted-out';
  /** The members through which the call is reached without the advice. */
  entries: Member[];
}

type Site = Omit<Bypass, 'losses'>;

const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

const bySeverity = (a?: { severity: Severity }, b?: { severity: Severity }) =>
  (a ? RANK[a.severity] : 3) - (b ? RANK[b.severity] : 3);

/** One for each place; where subclasses differ, the one that loses most. */
export const bypassesIn = memoize((program: TypeScriptProgram): Bypass[] => {
  const advised = advisedClassesOf(program);
  const types = [...new Set([...advised, ...advised.flatMap((type) => program.subclassesOf(type))])];
  const hosts = types.filter((type) =>
    program.methodsOf(type).some((method) => hasDispatchedAdvice(program, method, type)),
  );
  const sites: Site[] = [
    ...types.flatMap((type) => selfCallsOn(program, type).map((resolved) => ({ ...resolved, type }))),
    ...callsOnInstances(program, hosts).flatMap(({ call, type }) => {
      const callee = program.memberNamed(type, call.access.name);
      return callee ? [{ call, callee, type }] : [];
    }),
  ];
  const worst = new Map<object, Bypass>();
  for (const site of sites) {
    const losses = lossesAt(program, site).sort(bySeverity);
    const known = worst.get(site.call.access);
    const isAdvised = losses.length > 0 || adviceOf(program, site.callee, site.type).length > 0;
    if (isAdvised && (!known || bySeverity(losses[0], known.losses[0]) < 0))
      worst.set(site.call.access, { ...site, losses });
  }
  return [...worst.values()];
});

function hasDispatchedAdvice(program: TypeScriptProgram, member: Member, type: TypeDecl): boolean {
  return adviceOf(program, member, type).some(({ mechanism }) => mechanism === 'dispatcher');
}

function lossesAt(program: TypeScriptProgram, site: Site): Loss[] {
  const { call, callee, type } = site;
  // What an override does with its parent's advice is judged at the override.
  if (call.via === 'super' && call.caller?.name === callee.name) return [];
  const all = adviceOf(program, callee, type);
  const isOpen = all.some(({ isOptOut }) => isOptOut);
  const losses = all.flatMap((advice) => {
    const isSwitchedOff = isOpen && advice.on.declares === 'type' && ACCESS_CONCERNS.includes(advice.concern);
    if (advice.isOptOut || isSwitchedOff || obstacleTo(program, advice, callee)) return [];
    const loss = lossOf(program, site, advice);
    const isGuess = loss?.severity === 'error' && advice.basis === 'assumed';
    return isGuess ? { ...loss, severity: 'warning' as const } : (loss ?? []);
  });
  return isOpen ? losses : [...losses, ...lossesByOptOut(program, site)];
}

function lossOf(program: TypeScriptProgram, site: Site, advice: Advice): Loss | undefined {
  const { call, callee } = site;
  if (advice.mechanism === 'dispatcher') {
    const isRun = !advice.framework || advice.framework === 'LoopBack' || isDispatchedTo(program, callee);
    return isRun && !callee.isStatic ? dispatcherLoss(program, site, advice) : undefined;
  }
  if (call.via === 'other') return undefined;
  if (advice.mechanism === 'proxy') return proxyLoss(program, site, advice);
  const isTooEarly = advice.mechanism === 'instance' && runsInConstruction(call);
  return isTooEarly ? { advice, severity: 'error', reason: 'construction', entries: [] } : undefined;
}

function dispatcherLoss(program: TypeScriptProgram, site: Site, advice: Advice): Loss {
  const { entries, type } = requestEntriesOf(program, site);
  const loss = worstOver(entries, advice, (entry) => {
    const isRequest = isDispatchedTo(program, entry);
    const held = isRequest || !advice.framework ? adviceOf(program, entry, type) : [];
    if (isRequest && isBoundGlobally(program, advice, type)) return { severity: 'info', reason: 'covered' };
    const cost = costOf(program, advice, held, site.call.node);
    return isRequest || !advice.framework || cost.severity === 'info'
      ? cost
      : { severity: 'warning', reason: 'no-request' };
  });
  return loss ?? { advice, severity: 'warning', reason: 'no-request', entries: [] };
}

/** In a controller, whatever is not a handler is a helper. */
function requestEntriesOf(
  program: TypeScriptProgram,
  { call, type }: Site,
): { entries: Member[]; type: TypeDecl } {
  const { caller, via } = call;
  const callerType = via === 'other' && caller ? caller.owner : type;
  return { entries: caller ? entriesOf(program, caller, callerType, 'non-handlers') : [], type: callerType };
}

function globalsOf(
  program: TypeScriptProgram,
  { concern }: Pick<Advice, 'concern'>,
  type: TypeDecl,
): Value[] {
  const isEnhancer = concern === 'guard' || concern === 'interceptor' || concern === 'pipe';
  return (isEnhancer && globalEnhancersOf(program, type, concern)) || [];
}

function isBoundGlobally(program: TypeScriptProgram, advice: Advice, type: TypeDecl): boolean {
  if (advice.framework !== 'NestJS' || advice.reader) return false;
  const globals = globalsOf(program, advice, type);
  const wanted = classIn(program.evaluate(advice.args[0]));
  return globals.some(
    (value) => advice.concern === 'pipe' || (wanted !== undefined && classIn(value) === wanted),
  );
}

/** A `@Public()` handler that calls a protected one lets anybody past a guard that both are under. */
function lossesByOptOut(program: TypeScriptProgram, site: Site): Loss[] {
  if (!isDispatchedTo(program, site.callee)) return [];
  const { entries, type } = requestEntriesOf(program, site);
  const guards = () => [
    ...globalsOf(program, { concern: 'guard' }, site.type),
    ...adviceOf(program, site.callee, site.type).flatMap(({ concern, args }) =>
      concern === 'guard' ? program.evaluate(args[0]) : [],
    ),
  ];
  const isHonoured = ({ reader }: Advice) =>
    reader?.kind === 'guard' &&
    guards().some((value) => {
      const guard = classIn(value);
      return guard && program.hierarchyOf(guard).some(({ span }) => contains(span, reader.span));
    });
  return entries.flatMap((entry): Loss[] => {
    const advice = adviceOf(program, entry, type).find((each) => each.isOptOut && isHonoured(each));
    return advice ? [{ advice, severity: 'warning', reason: 'opted-out', entries: [entry] }] : [];
  });
}

function proxyLoss(
  program: TypeScriptProgram,
  { call, callee, type }: Site,
  advice: Advice,
): Loss | undefined {
  const { caller } = call;
  if (!caller) return undefined;

  const runsOnProxy = (entry: Member) =>
    entry.declares === 'method' &&
    entry.kind !== 'constructor' &&
    advice.proxy?.[isProxied(program, entry, type) ? 'advised' : 'plain'] === 'receiver';
  // Where the trap treats methods differently, an unadvised one runs on whatever its caller does.
  const isMixed = advice.proxy?.advised !== advice.proxy?.plain;

  const entries = entriesOf(program, caller, type, isMixed ? 'unproxied' : 'non-public').filter(
    (entry) => call.via === 'super' || !runsOnProxy(entry),
  );
  return worstOver(entries, advice, (entry) => {
    const held = adviceOf(program, entry, type).filter((each) => !obstacleTo(program, each, entry));
    const cost = costOf(program, advice, held, call.node);
    return entry === callee && cost.severity !== 'info' ? { severity: 'warning', reason: 'recursion' } : cost;
  });
}

function worstOver(
  entries: Member[],
  advice: Advice,
  judge: (entry: Member) => Pick<Loss, 'severity' | 'reason'>,
): Loss | undefined {
  const judged = entries.map((entry) => ({ entry, ...judge(entry) })).sort(bySeverity);
  const [worst] = judged;
  const lacking = judged.filter(({ severity }) => severity !== 'info' || worst?.severity === 'info');
  return (
    worst && {
      advice,
      severity: worst.severity,
      reason: worst.reason,
      entries: lacking.map(({ entry }) => entry),
    }
  );
}
