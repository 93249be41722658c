import { DISPATCH } from '../../../frameworks/typescript/catalogue.js';
import type { Member, TypeDecl } from '../../../model/declarations.js';
import { bodyOf, membersOf } from '../../../model/walk.js';
import { type EntryPoint, entryPointsOf, hostDecoratorOf } from '../handlers.js';
import type { TypeScriptProgram } from '../program.js';
import type { Advice } from './advice.js';
import { selfCallsIn } from './calls.js';
import { isSameAdvice } from './cover.js';
import { adviceOn } from './mechanisms.js';
import { adviceOf, isCallable, isDispatchedTo, isInherited, overriddenBy, ownAdviceOf } from './members.js';

/** What an override does not get of the member that it overrides. */
export interface OverrideLoss {
  member: Member;
  parent: Member;
  /** Set when the override is no handler at all. */
  entry?: EntryPoint;
  advice: Advice[];
  /** Whether the override has other advice of the same kind, which may be meant to replace it. */
  isReplaced: boolean;
}

/** The advice that a subclass does not get for the handlers that it inherits. */
export interface InheritanceLoss {
  type: TypeDecl;
  handlers: Member[];
  advice: [Advice, ...Advice[]];
}

export function subclassesOfDecorated(program: TypeScriptProgram): TypeDecl[] {
  const bases = program
    .decoratedClasses()
    .filter((type) => type.annotations.length > 0 || type.methods.some((it) => it.annotations.length > 0));
  return [...new Set(bases.flatMap((type) => program.subclassesOf(type)))];
}

export function overrideLossesIn(program: TypeScriptProgram, type: TypeDecl): OverrideLoss[] {
  return membersOf(type).flatMap((member) => {
    const parent = member.name === 'constructor' ? undefined : overriddenBy(program, member);
    if (!parent || !isCallable(member) || !isCallable(parent) || isSwitchedOff(member, parent)) return [];
    const held = adviceOf(program, member);
    const [inherited] = entryPointsOf(program, parent).filter(({ kind }) => isLookedFor(program, type, kind));
    const isBare = entryPointsOf(program, member).length === 0 && !mayDeclareHandler(program, member);
    const entry =
      isBare && inherited && DISPATCH[inherited.framework].bareOverride === 'loses-handler'
        ? inherited
        : undefined;
    const advice = ownAdviceOf(program, parent).filter(
      (each) =>
        (each.mechanism === 'dispatcher'
          ? inherited && isUndispatched(program, each, member, isBare)
          : isUnwrapped(program, each, member)) && !held.some((own) => standsFor(program, own, each)),
    );
    const isReplaced = advice.every(({ concern }) =>
      ownAdviceOf(program, member).some((own) => own.concern === concern),
    );
    return entry || advice.length > 0 ? [{ member, parent, entry, advice, isReplaced }] : [];
  });
}

/** An override that only throws, or is empty where its parent is not, takes the behaviour away on purpose. */
function isSwitchedOff(member: Member, parent: Member): boolean {
  const [own, inherited] = [member, parent].map((each) => {
    const root = bodyOf(each)?.root;
    return root?.kind === 'block' ? root.statements : undefined;
  });
  if (own?.length === 0) return inherited?.length !== 0;
  return !own || own.every(({ kind }) => kind === 'throw');
}

function isLookedFor(program: TypeScriptProgram, type: TypeDecl, kind: EntryPoint['kind']): boolean {
  const isHost = (each: TypeDecl) => program.hierarchyOf(each).some((it) => hostDecoratorOf(program, it));
  return kind === 'job' || kind === 'listener' || [type, ...program.subclassesOf(type)].some(isHost);
}

function mayDeclareHandler(program: TypeScriptProgram, member: Member): boolean {
  return program.effectsOn(member).some(({ kind }) => kind === 'unknown');
}

/** An override's own roles or settings are a decision; its own guard is not the parent's guard. */
function standsFor(program: TypeScriptProgram, own: Advice, parents: Advice): boolean {
  const isListed =
    parents.effect?.kind === 'library' &&
    parents.effect.name.startsWith('Use') &&
    parents.mechanism === 'dispatcher';
  if (own.isOptOut) return parents.concern === 'guard' || parents.concern === 'access check';
  return isListed || parents.concern === 'pipe'
    ? isSameAdvice(program, own, parents)
    : own.family === parents.family;
}

function isUndispatched(
  program: TypeScriptProgram,
  advice: Advice,
  member: Member,
  isBare: boolean,
): boolean {
  if (!advice.framework || advice.isOptOut) return false;
  const { bareOverride, redeclaredKeepsAdvice } = DISPATCH[advice.framework];
  if (isBare) return bareOverride !== 'keeps-all' && advice.on.declares !== 'parameter';
  if (redeclaredKeepsAdvice || !isDispatchedTo(program, member)) return false;
  if (advice.on.declares !== 'parameter')
    return advice.effect?.kind !== 'metadata' || advice.effect.isOnFunction;
  // A parameter's pipes are kept by position, until the parameter is decorated again.
  const index = advice.on.method.parameters.indexOf(advice.on);
  const redeclared = member.declares === 'method' ? member.parameters[index]?.annotations : undefined;
  return redeclared?.some(({ name }) => name === advice.written.name) ?? false;
}

function isUnwrapped(program: TypeScriptProgram, advice: Advice, member: Member): boolean {
  if (advice.mechanism === 'proxy') return !isInherited(advice);
  if (advice.mechanism === 'instance')
    return advice.effect?.kind !== 'metadata' || advice.effect.isOnFunction;
  const callsSuper = selfCallsIn(program, member.owner).some(
    ({ via, access }) => via === 'super' && access.name === member.name,
  );
  return !callsSuper && !advice.reader;
}

export function inheritanceLossOf(program: TypeScriptProgram, type: TypeDecl): InheritanceLoss | undefined {
  const isLeftBehind = ({ framework }: Advice) =>
    framework !== undefined && !DISPATCH[framework].inheritedKeepsAdvice;
  if (!hostDecoratorOf(program, type)) return undefined;
  const held = adviceOn(program, type);
  const lacking = (handler: Member) =>
    [...ownAdviceOf(program, handler), ...adviceOn(program, handler.owner)].filter(
      (advice) => isLeftBehind(advice) && !held.some((own) => standsFor(program, own, advice)),
    );
  const handlers = program
    .methodsOf(type)
    .filter(
      (method) => method.owner !== type && isDispatchedTo(program, method) && lacking(method).length > 0,
    );
  const [first, ...rest] = new Set(handlers.flatMap(lacking));
  return first && { type, handlers, advice: [first, ...rest] };
}
