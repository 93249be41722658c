import type { Node, NodeOf } from '../../model/code.js';
import { constructsAround, calledName, receiverOf } from '../../model/walk.js';
import type { Variable } from '../jvm/program.js';

const RETURN_RECEIVER = new Set(['apply', 'also', 'takeIf', 'takeUnless']);
const PASS_RECEIVER = new Set(['let', 'also', 'takeIf', 'takeUnless', 'use']);
const PASS_ELEMENTS = new Set(
  `forEach onEach map mapNotNull flatMap filter filterNot any all none count find first firstOrNull sumOf groupBy
  associateBy associateWith`.split(/\s+/),
);

/** What the standard library gives a lambda's one parameter: an expression, or each of its elements. */
export interface Passed {
  value: Node;
  isElement: boolean;
}

/** The `x` of `x.apply { }` and its kin, which give `x` back. */
export function returnedReceiverOf(call: NodeOf<'call'>): Node | undefined {
  const takesLambda = call.args.length === 1 && call.args[0]?.value.kind === 'function';
  return takesLambda && isKotlin(call) && RETURN_RECEIVER.has(calledName(call) ?? '')
    ? receiverOf(call)
    : undefined;
}

/** The last expression of the lambda in `by lazy { }`. */
export function lazyValueOf(delegate: NodeOf<'other'>): Node | undefined {
  const [call] = delegate.children;
  const lambda = call?.kind === 'call' && calledName(call) === 'lazy' ? call.args.at(-1)?.value : undefined;
  return lambda?.kind === 'function' && lambda.body.kind === 'block'
    ? lambda.body.statements.at(-1)
    : undefined;
}

/** For a name that is `it` or a lambda's only parameter; `variable` is what it was found to name. */
export function passedTo(name: NodeOf<'name'>, variable: Variable | undefined): Passed | undefined {
  const call = isKotlin(name) ? lambdaDeclaring(name, variable)?.parent : undefined;
  const value = call?.kind === 'call' ? receiverOf(call) : undefined;
  if (call?.kind !== 'call' || !value) return undefined;
  const called = calledName(call) ?? '';
  const isElement = PASS_ELEMENTS.has(called);
  return isElement || PASS_RECEIVER.has(called) ? { value, isElement } : undefined;
}

function lambdaDeclaring(name: NodeOf<'name'>, variable: Variable | undefined): Node | undefined {
  if (!variable) {
    const hasIt = (node: Node) => node.kind === 'function' && node.parameters.length === 0;
    return name.name === 'it' ? [...constructsAround(name)].find(hasIt) : undefined;
  }
  const lambda = 'declares' in variable ? undefined : variable.parent;
  return lambda?.kind === 'function' && lambda.parameters.length === 1 ? lambda : undefined;
}

function isKotlin({ span }: Node): boolean {
  return span.file.endsWith('.kt');
}
