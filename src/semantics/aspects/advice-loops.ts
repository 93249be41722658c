import type { Node, NodeOf } from '../../model/code.js';
import type { MethodDecl, TypeDecl } from '../../model/declarations.js';
import { ancestorsOf, calledName, descendantsOf, nodesOfKind, receiverOf } from '../../model/walk.js';
import { isConcrete } from '../advice/lookup.js';
import type { JvmProgram } from '../jvm/program.js';
import { initialValueOf } from '../jvm/variables.js';
import type { Advisor } from './advisor.js';
import { advisorsReaching, selectionBy } from './advisors.js';

export interface AdviceLoop {
  /** From the call in the advice to the one that runs the advice again. */
  calls: NodeOf<'call'>[];
  advised: MethodDecl;
}

export function loopIn(program: JvmProgram, advisor: Advisor): AdviceLoop | undefined {
  // This kind runs again only if the nested call throws too.
  if (!advisor.method || advisor.timing === 'after-throwing') return undefined;
  const advises = (callee: MethodDecl, bean: TypeDecl) =>
    advisorsReaching(program, bean).includes(advisor) && !!selectionBy(program, advisor, callee, bean);
  return loopFrom(program, advisor.method, advises);
}

/** A chain of calls that the advice always makes, ending in a proxy call that it advises itself. */
export function loopFrom(
  program: JvmProgram,
  advice: MethodDecl,
  advises: (callee: MethodDecl, bean: TypeDecl) => boolean,
): AdviceLoop | undefined {
  const pending = [{ method: advice, calls: [] as NodeOf<'call'>[] }];
  const seen = new Set([advice]);
  for (const { method, calls } of pending) {
    for (const call of unconditionalCalls(method)) {
      const { methods, selfType } = program.targetOf(call);
      const [target] = methods;
      if (!target || methods.length > 1) continue;
      const bean = selfType ? undefined : proxiedReceiverOf(program, call);
      const callee = bean ? program.implementationOf(target, bean) : target;
      const isReachable =
        bean && callee.visibility !== 'private' && !callee.isStatic && !program.isFinal(callee);
      if (isReachable && advises(callee, bean)) return { calls: [...calls, call], advised: callee };
      if (!seen.has(callee) && seen.add(callee)) pending.push({ method: callee, calls: [...calls, call] });
    }
  }
  return undefined;
}

/** The class behind an injected field, `getThis()` or `getBean(...)`: these hold proxies. */
function proxiedReceiverOf(program: JvmProgram, call: NodeOf<'call'>): TypeDecl | undefined {
  const receiver = receiverOf(call);
  const declared = receiver && holdsProxy(program, receiver) ? program.typeOf(receiver)?.decl : undefined;
  if (!declared) return undefined;
  const [only, ...others] = isConcrete(declared)
    ? [declared]
    : program.subtypesOf(declared).filter(isConcrete);
  return others.length === 0 ? (only ?? declared) : undefined;
}

function holdsProxy(program: JvmProgram, node: Node): boolean {
  if (node.kind === 'cast') return holdsProxy(program, node.value);
  if (node.kind === 'call')
    return ['getThis', 'getBean', 'currentProxy', 'getObject'].includes(calledName(node) ?? '');
  const variable = program.variableOf(node);
  if (!variable) return false;
  const value = initialValueOf(variable);
  if ('declares' in variable) return variable.declares === 'field' && !value;
  return value !== undefined && holdsProxy(program, value);
}

/** Any branch may be the guard that ends the recursion, so what follows an early exit is left out too. */
function unconditionalCalls({ body }: MethodDecl): NodeOf<'call'>[] {
  if (!body) return [];
  const exit = descendantsOf(body.root).find((node) => node.kind === 'return' && !isUnconditional(node));
  return nodesOfKind(body.root, 'call').filter(
    (call) => call.span.start < (exit?.span.start ?? Infinity) && isUnconditional(call),
  );
}

function isUnconditional(node: Node): boolean {
  let child = node;
  for (const parent of ancestorsOf(node)) {
    const isBranch = parent.kind === 'conditional' && parent.test !== child;
    const isShortCircuit =
      parent.kind === 'binary' && ['&&', '||', '?:'].includes(parent.operator) && parent.right === child;
    const isDeferred =
      ['function', 'catch', 'other', 'class'].includes(parent.kind) || (parent.kind === 'new' && parent.body);
    if (isBranch || isShortCircuit || isDeferred) return false;
    child = parent;
  }
  return true;
}
