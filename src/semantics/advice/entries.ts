import {
  INJECTION_ANNOTATIONS,
  LIFECYCLE_ANNOTATIONS,
  LIFECYCLE_METHODS,
} from '../../frameworks/jvm-callers.js';
import type { Bypass } from '../../frameworks/advice-families.js';
import type { Node } from '../../model/code.js';
import type { Member, MethodDecl, TypeDecl } from '../../model/declarations.js';
import { calledName } from '../../model/walk.js';
import { getOrCompute, memoize } from '../../support/memoize.js';
import type { JvmProgram } from '../jvm/program.js';
import { initialValueOf } from '../jvm/variables.js';
import { perProgram } from '../spring/per-program.js';
import type { Advice } from './advice.js';
import { handoverOf, handoversAround, type Handover } from './callbacks.js';
import {
  membersMentioning,
  nodesIn,
  outsideCallsTo,
  selfCallsTo,
  typesWithin,
  usesOf,
  type Site,
} from './calls.js';
import { adviceOn } from './lookup.js';

/** Where the run that reaches a piece of code begins, as far as one kind of advice is concerned. */
export type Entry =
  /** A method that is called from outside, with the advice of that kind that it asks for. */
  | { kind: 'method'; method: MethodDecl; advice: Advice[] }
  /** A constructor, an initialiser or a callback that the container makes on the bare object. */
  | { kind: 'lifecycle'; member: Member }
  | Handover;

/** What the search is about: it ends at the first method that has such advice. */
export interface Concern {
  id: string;
  bypass: Bypass;
  matches(advice: Advice): boolean;
}

export function concernOf({ family }: Pick<Advice, 'family'>): Concern {
  // One transaction or permission check can stand in for another, whichever annotation asks for it.
  const groupOf = ({ id, bypass }: Advice['family']) =>
    id === 'library' || !['transaction', 'permission'].includes(bypass) ? `${id} ${bypass}` : bypass;
  const id = groupOf(family);
  return { id, bypass: family.bypass, matches: (advice) => groupOf(advice.family) === id };
}

/** The entries from which the site is reached, followed through the bean's helper methods. */
export function entriesOf(program: JvmProgram, site: Site, bean: TypeDecl, concern: Concern): Entry[] {
  const { entries, goesOn } = withinMember(program, site, concern);
  return goesOn ? [...entries, ...memberEntries(program, site.member, bean, concern)] : entries;
}

export function isLifecycle(program: JvmProgram, member: Member): boolean {
  if (member.declares === 'field') return !holdsCallback(member);
  if (member.kind === 'constructor' || member.kind === 'initializer') return true;
  const callbackType = member.parameters.length === 0 ? LIFECYCLE_METHODS.get(member.name) : undefined;
  return (
    (callbackType !== undefined && program.isSubtype(member.owner, callbackType)) ||
    program.annotationsOn(member, [...LIFECYCLE_ANNOTATIONS, ...INJECTION_ANNOTATIONS]).length > 0
  );
}

/** A field that is set to a lambda or an anonymous class, whose code runs where the field is used. */
function holdsCallback(member: Member): boolean {
  const value = member.declares === 'field' ? initialValueOf(member) : undefined;
  return (
    value?.kind === 'function' ||
    value?.kind === 'reference' ||
    (value?.kind === 'new' && value.body !== undefined)
  );
}

interface Step {
  entries: Entry[];
  /** Whether the code also runs as part of its member. */
  goesOn: boolean;
}

function withinMember(program: JvmProgram, { node, member }: Site, concern: Concern): Step {
  const own = node.kind === 'call' || node.kind === 'reference' ? undefined : handoverOf(program, node);
  const handovers = [...(own ? [own] : []), ...handoversAround(program, node)];
  const isTransaction = concern.bypass === 'transaction';
  const decisive = handovers.find(({ kind }) =>
    kind === 'thread' ? isTransaction || concern.bypass === 'scope' : kind === 'transaction' && isTransaction,
  );
  if (decisive) return { entries: [decisive], goesOn: false };
  // A callback that start-up code gives away is a listener, which runs long after start-up.
  const later = handovers.find(({ kind }) => kind !== 'transaction');
  if (later && isLifecycle(program, member)) return { entries: [later], goesOn: false };
  const begun = isTransaction ? firstBeginningIn(member) : undefined;
  if (begun && begun.span.end <= node.span.start)
    return { entries: [{ kind: 'transaction', node: begun }], goesOn: false };
  const isFollowed = holdsCallback(member) && member.visibility === 'private';
  return {
    entries: handovers.filter(({ kind }) => isTransaction && kind === 'stored' && !isFollowed),
    goesOn: true,
  };
}

const firstBeginningIn = memoize((member: Member) => nodesIn(member).find(beginsTransaction));

/** `manager.getTransaction(definition)`. */
function beginsTransaction(node: Node): boolean {
  return (
    node.kind === 'call' &&
    calledName(node) === 'getTransaction' &&
    node.args.length === 1 &&
    node.parent?.kind === 'variable' &&
    (node.parent.type?.name ?? 'TransactionStatus').endsWith('TransactionStatus')
  );
}

/** A verdict needs one entry of each sort, not thousands. */
const MOST_ENTRIES = 48;

const solved = perProgram<TypeDecl, Map<string, Map<Member, Set<Entry>>>>(() => new Map());

/** Climbs to the callers once and passes their entries down, so that a long chain of helpers stays linear. */
function memberEntries(program: JvmProgram, start: Member, bean: TypeDecl, concern: Concern): Entry[] {
  const known = getOrCompute(solved(program, bean), concern.id, () => new Map<Member, Set<Entry>>());
  const callees = new Map<Member, Member[]>();
  const pending = [start];
  for (let member = pending.pop(); member; member = pending.pop()) {
    if (known.has(member)) continue;
    const { entries, sites } = callersOf(program, member, bean, concern);
    for (const site of sites) {
      const step = withinMember(program, site, concern);
      entries.push(...step.entries);
      if (!step.goesOn) continue;
      getOrCompute(callees, site.member, () => []).push(member);
      pending.push(site.member);
    }
    known.set(member, new Set(entries));
  }
  passDown(known, callees);
  const entries = [...(known.get(start) ?? [])];
  // Helpers that only call each other are reached by nothing in view.
  if (entries.length > 0) return entries;
  return [
    start.declares === 'method'
      ? { kind: 'method', method: start, advice: [] }
      : { kind: 'stored', node: nodesIn(start)[0] as Node },
  ];
}

function passDown(known: Map<Member, Set<Entry>>, callees: Map<Member, Member[]>): void {
  const changed = [...callees.keys()];
  for (let caller = changed.pop(); caller; caller = changed.pop()) {
    for (const callee of callees.get(caller) ?? []) {
      const entries = known.get(callee) as Set<Entry>;
      const before = entries.size;
      for (const entry of known.get(caller) ?? []) {
        const isAdvised = entry.kind === 'method' && entry.advice.length > 0;
        if (entries.size < (isAdvised ? MOST_ENTRIES : 2 * MOST_ENTRIES)) entries.add(entry);
      }
      if (entries.size > before) changed.push(callee);
    }
  }
}

function callersOf(program: JvmProgram, member: Member, bean: TypeDecl, concern: Concern) {
  const none: Site[] = [];
  if (member.declares === 'field' && holdsCallback(member))
    return { entries: [] as Entry[], sites: usesOf(program, member, member) };
  const isOwn = program.hierarchyOf(bean).includes(member.owner);
  const method = member.declares === 'method' ? member : undefined;
  const advice = method && isOwn ? adviceOn(program, method, bean).filter(concern.matches) : [];
  // Advice written on a lifecycle method is a fault of its own, so the code inside is judged as if it applied.
  const isMeant = advice.some(
    ({ annotation, coversLifecycle }) => coversLifecycle || annotation?.on === method,
  );
  if (!method || (isOwn && !isMeant && isLifecycle(program, method))) {
    return { entries: [{ kind: 'lifecycle', member }] as Entry[], sites: none };
  }
  const entry: Entry = { kind: 'method', method, advice };
  if (advice.length > 0) return { entries: [entry], sites: none };
  const sites = isOwn ? helperCalls(program, method, bean) : constructions(program, method.owner, bean);
  const isOnlyHelper = sites.length > 0 && (!isOwn || !isCalledFromOutside(program, method, bean));
  return { entries: isOnlyHelper ? [] : [entry], sites };
}

/** The calls to a method that is not meant to be called from outside. */
function helperCalls(program: JvmProgram, method: MethodDecl, bean: TypeDecl): Site[] {
  const isHelper = method.visibility !== 'public' || program.implementationOf(method, bean) !== method;
  return isHelper ? selfCallsTo(program, method, bean) : [];
}

function isCalledFromOutside(program: JvmProgram, method: MethodDecl, bean: TypeDecl): boolean {
  if (method.visibility === 'private' || program.implementationOf(method, bean) !== method) return false;
  return method.visibility === 'package' && outsideCallsTo(program, method).length > 0;
}

/** An inner class's code runs where its instances go. */
function constructions(program: JvmProgram, inner: TypeDecl, bean: TypeDecl): Site[] {
  return typesWithin(program, bean)
    .flatMap((type) => membersMentioning(type, inner.name))
    .flatMap((member) =>
      nodesIn(member)
        .filter((node) => program.constructedBy(node)?.decl === inner)
        .map((node) => ({ node, member })),
    );
}
