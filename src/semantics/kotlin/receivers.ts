import type { Node, NodeOf } from '../../model/code.js';
import { calledName, enclosingMember, receiverOf } from '../../model/walk.js';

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
  return BUILDERS.has(name) || takesLambdaWithReceiver(call, name) ? 'unknown' : undefined;
}

/** Whether the class around the call declares the function with a parameter such as `Builder.() -> Unit`. */
function takesLambdaWithReceiver(call: Node, name: string): boolean {
  const owner = enclosingMember(call)?.owner;
  return (owner?.methods ?? []).some((method) => {
    const span = method.name === name && method.parameters.at(-1)?.type?.span;
    return span && /^[^(]*\.\s*\(/.test(method.owner.file.text.slice(span.start, span.end));
  });
}
