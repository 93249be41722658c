import type { Node, NodeOf } from '../../../model/code.js';
import type { Member, ParameterDecl } from '../../../model/declarations.js';
import { childrenOf, descendantsOf } from '../../../model/walk.js';
import { getOrCompute, memoize } from '../../../support/memoize.js';
import type { Variable } from '../values.js';

export type Declared = NodeOf<'variable' | 'class'>;

/** The variables, functions and classes that a block, function or loop declares. */
export const declaredIn = memoize((scope: Node): ReadonlyMap<string, Declared> => {
  const declared = new Map<string, Declared>();
  for (const child of childrenOf(scope)) {
    if (child.kind === 'class' && !declared.has(child.type.name)) declared.set(child.type.name, child);
    // An overload signature gives way to the implementation.
    if (child.kind === 'variable' && (child.value || declared.get(child.name)?.kind !== 'variable')) {
      declared.set(child.name, child);
    }
  }
  return declared;
});

const SCOPES = new Set<Node['kind']>(['block', 'function', 'catch', 'other']);

const scopes = new WeakMap<Node, Node | undefined>();

/** Remembers the answer for the whole way up, so that a long call chain is climbed once. */
function scopeAround(node: Node): Node | undefined {
  const way: Node[] = [];
  let at = node.parent;
  for (; at && !SCOPES.has(at.kind) && !scopes.has(at); at = at.parent) way.push(at);
  const scope = at && !SCOPES.has(at.kind) ? scopes.get(at) : at;
  for (const passed of way) scopes.set(passed, scope);
  return scope;
}

/** What a name stands for in the code around a node; undefined when the module or an import declares it. */
export function lookUp(name: string, from: Node): Declared | ParameterDecl | undefined {
  for (let scope = scopeAround(from); scope; scope = scopeAround(scope)) {
    const member = scope.kind === 'block' ? scope.member : undefined;
    const parameters = member?.declares === 'method' ? member.parameters : [];
    const found = declaredIn(scope).get(name) ?? parameters.find((parameter) => parameter.name === name);
    if (found) return found;
  }
  return undefined;
}

export function isMethodParameter(variable: Variable | Declared): variable is ParameterDecl {
  return 'declares' in variable;
}

export function isFunctionParameter(variable: NodeOf<'variable'>): boolean {
  return variable.parent?.kind === 'function';
}

const namesIn = memoize((scope: Node) => {
  const names = new Map<string, NodeOf<'name'>[]>();
  for (const node of descendantsOf(scope)) {
    if (node.kind === 'name') getOrCompute(names, node.name, () => []).push(node);
  }
  return names;
});

/** Where a variable is read or written, within the code that declares it. */
export const usesOf = memoize((variable: Variable): NodeOf<'name'>[] => {
  const scope = isMethodParameter(variable) ? variable.method.body?.root : variable.parent;
  const named = scope && namesIn(scope).get(variable.name);
  return (named ?? []).filter((name) => lookUp(variable.name, name) === variable);
});

export function withoutCasts(node: Node): Node {
  let inner = node;
  while (inner.kind === 'cast') inner = inner.value;
  return inner;
}

/** The node with the casts around it. */
export function withCasts(node: Node): Node {
  let outer = node;
  while (outer.parent?.kind === 'cast') outer = outer.parent;
  return outer;
}

/** The call of which the node is the callee. */
export function callOf(callee: Node): NodeOf<'call'> | undefined {
  const whole = withCasts(callee);
  return whole.parent?.kind === 'call' && whole.parent.callee === whole ? whole.parent : undefined;
}

/** The `node.name(...)` that the node is the receiver of. */
export function methodCallOn(node: Node, ...names: string[]): NodeOf<'call'> | undefined {
  const { parent } = withCasts(node);
  return parent?.kind === 'member' && names.includes(parent.name) ? callOf(parent) : undefined;
}

/** The member whose `this` a node sees. A `function` has its own, unless it is handed the one around it. */
export function memberWithThisAt(node: Node): Member | undefined {
  for (let scope = scopeAround(node); scope; scope = scopeAround(scope)) {
    if (scope.kind === 'block' && scope.member) return scope.member;
    if (scope.kind === 'function' && scope.bindsThis && !isGivenThis(scope)) return undefined;
  }
  return undefined;
}

function isGivenThis(code: NodeOf<'function'>): boolean {
  const bound = methodCallOn(code, 'bind', 'call', 'apply')?.args[0];
  const thisArgument =
    code.parent?.kind === 'call' && code.parent.args[0]?.value === code && code.parent.args[1];
  const given = bound ?? thisArgument;
  return !!given && given.value.kind === 'this';
}

/** The nodes of a body, without those of the functions and classes in it that `enters` refuses. */
export function ownNodesOf(body: Node, enters: (code: NodeOf<'function'>) => boolean = () => false): Node[] {
  const found: Node[] = [];
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if (node.kind === 'class' || (node.kind === 'function' && !enters(node))) continue;
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return found;
}
