import {
  COROUTINE_SCOPES,
  INLINE_CALLS,
  THREAD_CALLS,
  THREAD_RECEIVERS,
  TRANSACTION_RUNNERS,
} from '../../frameworks/jvm-callers.js';
import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl } from '../../model/declarations.js';
import { constructsAround, ancestorsOf, calledName, enclosingMember, receiverOf } from '../../model/walk.js';
import { simpleName } from '../../support/words.js';
import type { JvmProgram, Variable } from '../jvm/program.js';
import type { TransactionSettings } from './advice.js';
import { nodesIn, selfCallsTo } from './calls.js';
import { adviceOn, isConcrete } from './lookup.js';

/** Where a lambda, a method reference or an anonymous class runs, as far as the code that receives it shows. */
export type Handover =
  | { kind: 'thread'; node: Node }
  | { kind: 'transaction'; node: Node; settings?: TransactionSettings }
  /** Returned or kept in a field, for whoever calls it later. */
  | { kind: 'stored'; node: Node }
  /** Given to code that is not in view, which most likely calls it at once. */
  | { kind: 'passed'; node: Node };

/** How many variables and parameters a callback is followed through. */
const MOST_STEPS = 4;

/** The handovers between a node and its member, innermost first. Callbacks that run in place are left out. */
export function handoversAround(program: JvmProgram, node: Node, steps = MOST_STEPS): Handover[] {
  const handovers: Handover[] = [];
  let inner: Node | undefined;
  for (const at of [node, ...constructsAround(node)]) {
    const isCallback =
      at.kind === 'reference' ||
      at.kind === 'function' ||
      (at.kind === 'new' && inner?.kind === 'block' && inner.member !== undefined);
    const handover = isCallback ? handoverOf(program, at, steps) : undefined;
    if (handover) handovers.push(handover);
    inner = at;
  }
  return handovers;
}

export function handoverOf(program: JvmProgram, callback: Node, steps = MOST_STEPS): Handover | undefined {
  const { parent } = callback;
  if (callback.kind === 'new' && isThreadType(program, callback)) return { kind: 'thread', node: callback };
  if (steps === 0) return { kind: 'passed', node: callback };
  switch (parent?.kind) {
    case 'cast':
    case 'conditional':
      return handoverOf(program, parent, steps);
    case 'return':
      return handoverByCallers(program, callback, steps - 1);
    case 'assign':
      return { kind: 'stored', node: callback };
    case 'variable':
      return handoverThrough(program, parent, nodesAround(parent), steps - 1);
    case 'new':
      return isThreadType(program, parent)
        ? { kind: 'thread', node: parent }
        : wrapped(program, parent, steps);
    case 'call':
      return parent.callee === callback ? undefined : handoverTo(program, parent, callback, steps);
    default:
      return undefined;
  }
}

function isThreadType(program: JvmProgram, { type }: NodeOf<'new'>): boolean {
  const { name, decl } = program.resolveType(type);
  const names = decl ? program.supertypesOf(decl).map((each) => each.name) : [name];
  return names.some((each) => THREAD_CALLS.test(simpleName(each)));
}

/** A callback inside another object goes wherever that object goes. */
function wrapped(program: JvmProgram, wrapper: Node, steps: number): Handover {
  const handover = handoverOf(program, wrapper, steps - 1);
  return handover && handover.kind !== 'stored' ? handover : { kind: 'passed', node: wrapper };
}

/** What a private method returns goes wherever its callers put it. */
function handoverByCallers(program: JvmProgram, callback: Node, steps: number): Handover | undefined {
  const member = enclosingMember(callback);
  const isPrivate = member?.declares === 'method' && member.visibility === 'private';
  const calls = isPrivate ? selfCallsTo(program, member, member.owner) : [];
  if (calls.length === 0) return { kind: 'stored', node: callback };
  return calls.map(({ node }) => handoverOf(program, node, steps)).find(Boolean);
}

function nodesAround(node: Node): Node[] {
  const member = enclosingMember(node);
  return member ? nodesIn(member) : [];
}

/** Follows a variable or parameter that holds the callback to its uses. */
function handoverThrough(program: JvmProgram, holder: Variable, nodes: Node[], steps: number) {
  const handovers = nodes
    .filter(
      (node) => node.kind === 'name' && node.name === holder.name && program.variableOf(node) === holder,
    )
    .flatMap((use) => handoverOf(program, use, steps) ?? handoversAround(program, use, steps));
  return handovers.find(({ kind }) => kind === 'thread' || kind === 'transaction') ?? handovers[0];
}

function handoverTo(program: JvmProgram, call: NodeOf<'call'>, callback: Node, steps: number) {
  const { methods, selfType } = program.targetOf(call);
  const target = methods[0] && onlyImplementation(program, methods[0]);
  if (!target?.body) return handoverToLibrary(program, call, steps);
  const parameter = target.parameters[call.args.findIndex(({ value }) => value === callback)];
  const inside = parameter && handoverThrough(program, parameter, nodesIn(target), steps - 1);
  const advice = selfType ? [] : adviceOn(program, target, target.owner);
  const settings = advice.find(({ transaction }) => transaction)?.transaction;
  if (inside && inside.kind !== 'passed') return { ...inside, node: call };
  if (settings) return { kind: 'transaction', node: call, settings } as const;
  if (advice.some(({ family }) => family.id === 'async')) return { kind: 'thread', node: call } as const;
  return inside && { ...inside, node: call };
}

function onlyImplementation(program: JvmProgram, method: MethodDecl): MethodDecl | undefined {
  if (method.body) return method;
  const [only, ...others] = program.subtypesOf(method.owner).filter(isConcrete);
  return only && others.length === 0 ? program.implementationOf(method, only) : undefined;
}

function handoverToLibrary(program: JvmProgram, call: NodeOf<'call'>, steps: number): Handover | undefined {
  const name = calledName(call) ?? '';
  const receiver = namesOf(program, receiverOf(call));
  if ([name, ...receiver].some((each) => TRANSACTION_RUNNERS.test(each))) {
    return { kind: 'transaction', node: call };
  }
  if (isChildCoroutine(call)) return undefined;
  if (leavesBlockingThread(program, call)) return { kind: 'thread', node: call };
  const isExecuted = /^(execute\w*|start|newThread|run)$/.test(name);
  if (THREAD_CALLS.test(name) || (isExecuted && receiver.some((each) => THREAD_RECEIVERS.test(each)))) {
    return { kind: 'thread', node: call };
  }
  const kind = handoverByChain(call);
  if (kind) return { kind, node: call };
  if (INLINE_CALLS.test(name)) return undefined;
  // Kotlin's `Runnable { ... }` and a decorator such as `wrap(task)` hand the callback on.
  return wrapped(program, call, steps);
}

/** A bare `launch { }` inside a scope builder inherits its thread or its context, and with that the transaction. */
function isChildCoroutine(call: NodeOf<'call'>): boolean {
  return (
    /^(launch|async)$/.test(calledName(call) ?? '') &&
    !receiverOf(call) &&
    call.args.length === 1 &&
    [...ancestorsOf(call)].some((at) => at.kind === 'call' && COROUTINE_SCOPES.test(calledName(at) ?? ''))
  );
}

/** The transaction of a `suspend` function travels in the coroutine's context; any other stays on its thread. */
function leavesBlockingThread(program: JvmProgram, call: NodeOf<'call'>): boolean {
  const [context] = call.args;
  if (!context || call.args.length < 2 || !COROUTINE_SCOPES.test(calledName(call) ?? '')) return false;
  const isSuspending = enclosingMember(call)?.modifiers.some(({ name }) => name === 'suspend');
  return !isSuspending && /\bDispatchers\.(IO|Default)\b/.test(program.textOf(context.value.span));
}

/** What a receiver is called and the name of its type: either may tell what it is. */
function namesOf(program: JvmProgram, receiver: Node | undefined): string[] {
  if (!receiver) return [];
  const type = program.typeOf(receiver)?.name;
  const own =
    receiver.kind === 'call' ? calledName(receiver) : 'name' in receiver ? receiver.name : undefined;
  const maker = receiver.kind === 'call' ? receiverOf(receiver) : undefined;
  return [type && simpleName(type), own, maker?.kind === 'name' ? maker.name : undefined].filter(
    (name) => name !== undefined,
  );
}

const chainKinds = new WeakMap<Node, 'thread' | 'transaction' | undefined>();

/** What a link such as `parallel()` does to every callback of its chain. */
function handoverByChain(call: NodeOf<'call'>): 'thread' | 'transaction' | undefined {
  if (!chainKinds.has(call)) {
    const chain = chainAround(call);
    const isParallel = chain.some((each) => /^parallel(Stream)?$/.test(calledName(each) ?? ''));
    const kind = isParallel ? 'thread' : chain.some(appliesOperator) ? 'transaction' : undefined;
    for (const link of chain) chainKinds.set(link, kind);
  }
  return chainKinds.get(call);
}

/** The calls before and after it in one fluent chain. */
function chainAround(call: NodeOf<'call'>): NodeOf<'call'>[] {
  let last = call;
  while (last.parent?.kind === 'member' && last.parent.parent?.kind === 'call') last = last.parent.parent;
  const chain = [];
  for (let at: Node | undefined = last; at?.kind === 'call'; at = receiverOf(at)) chain.push(at);
  return chain;
}

/** Reactor's `.as(operator::transactional)`. */
function appliesOperator(call: NodeOf<'call'>): boolean {
  return call.args.some(({ value }) => value.kind === 'reference' && value.name === 'transactional');
}
