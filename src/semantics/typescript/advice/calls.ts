import type { Node, NodeOf } from '../../../model/code.js';
import type { Member, TypeDecl } from '../../../model/declarations.js';
import { bodyOf, calledName, enclosingMember, membersOf, nodesOfKind } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import { literally } from '../../../support/words.js';
import { returnsOf } from '../code/calls.js';
import {
  callOf,
  isMethodParameter,
  memberWithThisAt,
  methodCallOn,
  usesOf,
  withCasts,
  withoutCasts,
} from '../code/scopes.js';
import type { TypeScriptProgram } from '../program.js';

/** A place that calls a member, or hands it on to be called. */
export interface Call {
  /** The `this.save` of `this.save()`. */
  access: NodeOf<'member'>;
  /** The whole call, or the access when it is only handed on. */
  node: Node;
  /** Undefined outside any class. */
  caller?: Member;
  via: 'this' | 'super' | 'other';
}

/** Functions that take a method to look at it, not to call it. */
const INSPECTORS = /Meta|^(get|getAll\w*|has|log|debug|expect|spyOn|setPrototypeOf|assign)$/;

/** The node that calls what the access yields, or lets something else call it. */
function invocationOf(access: NodeOf<'member'>): Node | undefined {
  const call = callOf(access) ?? methodCallOn(access, 'call', 'apply', 'bind');
  if (call) return isRebinding(call, access.name) ? undefined : call;
  const { parent } = withCasts(access);
  if (parent?.kind === 'call') return INSPECTORS.test(calledName(parent) ?? '') ? undefined : access;
  const isCalledLater =
    parent?.kind === 'variable' &&
    usesOf(parent).some((use) => callOf(use) ?? methodCallOn(use, 'call', 'apply'));
  return isCalledLater ? access : undefined;
}

/** `this.save = this.save.bind(this)` calls nothing. */
function isRebinding(call: Node, name: string): boolean {
  const { parent } = withCasts(call);
  const isBind = call.kind === 'call' && calledName(call) === 'bind';
  return (
    isBind && parent?.kind === 'assign' && parent.target.kind === 'member' && parent.target.name === name
  );
}

const rebindings = memoize((type: TypeDecl): ReadonlyMap<string, Node> => {
  const root = type.methods.find(({ kind }) => kind === 'constructor')?.body?.root;
  const assignments = (root?.kind === 'block' ? root.statements : []).filter(
    (node) => node.kind === 'assign',
  );
  return new Map(
    assignments.flatMap((node) => {
      const { target, value } = node;
      const isOwn = target.kind === 'member' && target.object.kind === 'this';
      return isOwn && isRebinding(withoutCasts(value), target.name) ? [[target.name, node]] : [];
    }),
  );
});

/** The `this.save = this.save.bind(this)` by which the constructor hides a method behind a bound copy. */
export function rebindingOf({ owner, name }: Member): Node | undefined {
  return rebindings(owner).get(name);
}

const selfCalls = memoize((program: TypeScriptProgram) =>
  memoize((type: TypeDecl): Call[] =>
    membersOf(type).flatMap((caller) => {
      const body = caller.isStatic ? undefined : bodyOf(caller);
      return (body ? nodesOfKind(body.root, 'member') : []).flatMap((access): Call[] => {
        const via = selfKindOf(program, access.object, type) ?? prototypeKindOf(program, access, type);
        const node = via && invocationOf(access);
        return via && node ? [{ access, node, caller, via }] : [];
      });
    }),
  ),
);

/** The calls in a class's own code that go through `this`, an alias of it, or `super`. */
export function selfCallsIn(program: TypeScriptProgram, type: TypeDecl): Call[] {
  return selfCalls(program)(type);
}

/** `Orders.prototype.save.call(this)` is a self-call too, and with a base class it is a `super` call. */
function prototypeKindOf(
  program: TypeScriptProgram,
  access: NodeOf<'member'>,
  type: TypeDecl,
): 'this' | 'super' | undefined {
  const holder = withoutCasts(access.object);
  if (holder.kind !== 'member' || holder.name !== 'prototype') return undefined;
  const self = methodCallOn(access, 'call', 'apply', 'bind')?.args[0]?.value;
  const named = program.resolve(holder.object);
  if (!self || !selfKindOf(program, self, type) || named.kind !== 'type') return undefined;
  const [, base] = program.hierarchyOf(type);
  return named.decl === type ? 'this' : named.decl === base ? 'super' : undefined;
}

const MAX_ALIASES = 5;

function selfKindOf(
  program: TypeScriptProgram,
  written: Node,
  type: TypeDecl,
  steps = MAX_ALIASES,
): 'this' | 'super' | undefined {
  const node = withoutCasts(written);
  if (node.kind === 'this' || node.kind === 'super') {
    const member = memberWithThisAt(node);
    return member?.owner === type && !member.isStatic ? node.kind : undefined;
  }
  const values = steps > 0 ? valuesGivenTo(program, node, type) : [];
  return values.length > 0 && values.every((value) => selfKindOf(program, value, type, steps - 1))
    ? 'this'
    : undefined;
}

/** What a local, or a field of the class, is set to. */
function valuesGivenTo(program: TypeScriptProgram, node: Node, type: TypeDecl): Node[] {
  if (node.kind === 'name') {
    const variable = program.variableOf(node);
    if (!variable || isMethodParameter(variable) || variable.parent?.kind === 'function') return [];
    return [...(variable.value ? [variable.value] : []), ...assignedAt(usesOf(variable))];
  }
  const isOwnField = node.kind === 'member' && withoutCasts(node.object).kind === 'this';
  return isOwnField ? (fieldValuesOf(type).get(node.name) ?? []) : [];
}

function assignedAt(targets: Node[]): Node[] {
  return targets.flatMap((target) =>
    target.parent?.kind === 'assign' && target.parent.target === target ? target.parent.value : [],
  );
}

/** Only for fields that nothing outside the class can replace with a proxy. */
export const fieldValuesOf = memoize((type: TypeDecl): ReadonlyMap<string, Node[]> => {
  const fields = type.fields.filter((field) => !field.parameter && field.annotations.length === 0);
  const closed = fields.filter(({ visibility, isFinal }) => visibility === 'private' || isFinal);
  const values = new Map(
    closed.map(({ name, initializer }) => [
      name,
      initializer ? returnsOf(initializer.root).flatMap(({ value }) => value ?? []) : [],
    ]),
  );
  const roots = closed.length === 0 ? [] : membersOf(type).flatMap((member) => bodyOf(member)?.root ?? []);
  for (const access of roots.flatMap((root) => nodesOfKind(root, 'member'))) {
    values.get(access.name)?.push(...assignedAt([access]));
  }
  return values;
});

/** Whether the call runs while the object is being built, and not in a callback that is kept for later. */
export function runsInConstruction({ caller, node }: Call): boolean {
  if (!caller || (caller.declares === 'method' && caller.kind !== 'constructor')) return false;
  if (node.kind !== 'call' || calledName(node) === 'bind') return false;
  let at: Node | undefined = node;
  while (at && at.kind !== 'function') at = at.parent;
  return at === undefined;
}

export interface InstanceCall {
  call: Call;
  /** The class of the receiver. */
  type: TypeDecl;
}

/** The calls of the classes' members on anything but `this`, in the files that name one of the classes. */
export function callsOnInstances(program: TypeScriptProgram, classes: readonly TypeDecl[]): InstanceCall[] {
  if (classes.length === 0) return [];
  const wanted = new Set(classes);
  const memberNames = new Set(
    classes.flatMap((type) => program.hierarchyOf(type).flatMap(membersOf)).map(({ name }) => name),
  );
  const anyClass = new RegExp(classes.map(({ name }) => literally(name)).join('|'));
  const accesses = program
    .filesWhere(({ text }) => anyClass.test(text))
    .flatMap((file) => program.codeMentioning(file, ['.', '[']))
    .flatMap((root) => nodesOfKind(root, 'member'));
  return accesses.flatMap((access): InstanceCall[] => {
    const node = memberNames.has(access.name) ? invocationOf(access) : undefined;
    const type = node && program.classOf(access.object);
    if (!node || !type || !wanted.has(type) || selfKindOf(program, access.object, type)) return [];
    return [{ call: { access, node, caller: enclosingMember(access), via: 'other' }, type }];
  });
}
