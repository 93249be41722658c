import { DISPATCH } from '../../../frameworks/typescript/catalogue.js';
import type { Declaration, Member, TypeDecl } from '../../../model/declarations.js';
import { membersOf } from '../../../model/walk.js';
import { compareText } from '../../../support/collections.js';
import { memoize } from '../../../support/memoize.js';
import { returnsOf } from '../code/calls.js';
import { withoutCasts } from '../code/scopes.js';
import { entryPointsOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';
import { adviceOn } from './mechanisms.js';

/** The function that a property is initialised with. */
export function functionOf(member: Member) {
  const root = member.declares === 'field' && !member.parameter ? member.initializer?.root : undefined;
  const written = root && returnsOf(root)[0]?.value;
  const value = written && withoutCasts(written);
  return value?.kind === 'function' ? value : undefined;
}

/** Methods, and properties that hold a function. Decorators on any other property describe data. */
export function isCallable(member: Member): boolean {
  return member.declares === 'method' ? member.kind === 'method' : functionOf(member) !== undefined;
}

export const decoratedCallablesOf = memoize((type: TypeDecl): Member[] =>
  byName(
    membersOf(type).filter(
      (member) => partsOf(member).some(({ annotations }) => annotations.length > 0) && isCallable(member),
    ),
  ),
);

/** A finding that gathers several members stands at the first by name, so that moving them changes nothing. */
export function byName<M extends Member>(members: readonly M[]): M[] {
  return members.toSorted((a, b) => compareText(a.name, b.name));
}

function partsOf(member: Member): Declaration[] {
  return member.declares === 'method' ? [member, ...member.parameters] : [member];
}

/** The advice on a member and on its parameters. */
export function ownAdviceOf(program: TypeScriptProgram, member: Member): Advice[] {
  const own = partsOf(member).flatMap((part) => adviceOn(program, part));
  // A `@Valid` that is only a marker tells a `@Validated` of known mechanism which arguments to check.
  const isDefault = ({ basis, concern }: Advice) =>
    concern === 'validation' && ['marker', 'assumed'].includes(basis);
  const isDriven = () =>
    [...own, ...adviceOn(program, member.owner)].some(
      (advice) => advice.concern === 'validation' && !isDefault(advice),
    );
  return own.filter((advice) => !isDefault(advice) || !isDriven());
}

export function overriddenBy(program: TypeScriptProgram, member: Member): Member | undefined {
  const [, base] = program.hierarchyOf(member.owner);
  return base && !member.isStatic ? program.memberNamed(base, member.name) : undefined;
}

/** The advice on the classes of a hierarchy, nearest first. */
function classAdviceOf(program: TypeScriptProgram, type: TypeDecl): Advice[] {
  return program
    .hierarchyOf(type)
    .flatMap((each) => adviceOn(program, each))
    .filter(({ framework, on }) => on === type || !framework || DISPATCH[framework].inheritedKeepsAdvice);
}

/** All the advice that a proper call of the member gets, on an instance of the type. */
export function adviceOf(program: TypeScriptProgram, member: Member, type = member.owner): Advice[] {
  if (!isCallable(member)) return [];
  const own = ownAdviceOf(program, member);
  const found = [...own, ...inheritedAdviceOf(program, member, own)];
  const isReached = (advice: Advice) =>
    reachesMember(program, advice, member) && !found.some((it) => replaces(it, advice));
  return [...found, ...classAdviceOf(program, type).filter(isReached)];
}

/** Guards add up; a method's roles or transaction stand in place of its class's. */
function replaces(nearer: Advice, farther: Advice): boolean {
  const addsUp =
    ['guard', 'interceptor', 'middleware', 'pipe', 'exception filter'].includes(nearer.concern) &&
    !nearer.reader;
  return nearer.family === farther.family && !addsUp;
}

/** A proxy looks its metadata up by the member's name, along the prototype chain. */
function inheritedAdviceOf(program: TypeScriptProgram, member: Member, own: Advice[]): Advice[] {
  const found = [...own];
  for (const base of program.hierarchyOf(member.owner).slice(1)) {
    const parent = member.isStatic ? undefined : program.memberNamed(base, member.name);
    const inherited = parent?.owner === base ? ownAdviceOf(program, parent).filter(isInherited) : [];
    found.push(...inherited.filter((advice) => !found.some((nearer) => replaces(nearer, advice))));
  }
  return found.slice(own.length);
}

export function isInherited({ mechanism, effect }: Advice): boolean {
  return mechanism === 'proxy' && !(effect?.kind === 'metadata' && effect.isOnFunction);
}

function reachesMember(program: TypeScriptProgram, advice: Advice, member: Member): boolean {
  if (member.isStatic) return false;
  if (advice.framework && advice.mechanism === 'dispatcher') return isDispatchedTo(program, member);
  // On a class, `@Validated` only switches on the checks that the parameters ask for.
  return member.visibility === 'public' && member.declares === 'method' && advice.concern !== 'validation';
}

/** Whether a framework calls the member with guards and the like around it. */
export function isDispatchedTo(program: TypeScriptProgram, member: Member): boolean {
  return entryPointsOf(program, member).some(({ kind }) => kind !== 'job' && kind !== 'listener');
}

/** The classes that have advice on them or on a member. */
export const advisedClassesOf = memoize((program: TypeScriptProgram): TypeDecl[] =>
  program
    .decoratedClasses()
    .filter(
      (type) =>
        adviceOn(program, type).length > 0 ||
        decoratedCallablesOf(type).some((member) => ownAdviceOf(program, member).length > 0),
    ),
);
