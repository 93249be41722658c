import type { Node, NodeOf } from '../../model/code.js';
import { calledName, receiverOf } from '../../model/walk.js';

/** Library functions whose lambda has a receiver of their own making. */
const BUILDERS = new Set([
  ...['buildString', 'buildList', 'buildSet', 'buildMap', 'sequence', 'iterator'],
  ...['router', 'coRouter', 'beans', 'http', 'invoke'],
]);

/** The expression that is `this` inside a Kotlin lambda; undefined when the lambda leaves `this` as it is. */
export function lambdaReceiverOf(lambda: NodeOf<'function'>): Node | 'unknown' | undefined {
  const call = lambda.parent;
  if (lambda.bindsThis) return 'unknown';
  if (call?.kind !== 'call' || !lambda.span.file.endsWith('.kt')) return undefined;
  const name = calledName(call) ?? '';
  if (name === 'with' && call.args.length === 2) return call.args[0]?.value;
  if (name === 'apply' || name === 'run' || name === 'runCatching') return receiverOf(call);
  return BUILDERS.has(name) ? 'unknown' : undefined;
}
