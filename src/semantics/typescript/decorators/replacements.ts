import { METADATA_DROPPING_HELPERS } from '../../../frameworks/typescript/catalogue.js';
import type { Node, NodeOf } from '../../../model/code.js';
import type { Declaration } from '../../../model/declarations.js';
import { descendantsOf } from '../../../model/walk.js';
import type { Evaluator } from '../code/evaluator.js';
import { withoutCasts } from '../code/scopes.js';
import { type Bindings, type Expression, isExport, optionsOf, UNKNOWN, type Value } from '../values.js';
import { givenNameOf, isGiven } from './given.js';

/** One way in which a decorator puts something in the place of a member. */
export interface Replacement {
  node: Node;
  /** The new function; unknown when what frameworks find on the prototype stays as it is. */
  value: Value;
  changesDescriptor?: boolean;
}

const DATA_KINDS: Value['kind'][] = ['constant', 'array', 'object'];

export function replacementByAssignment(
  evaluator: Evaluator,
  node: NodeOf<'assign'>,
  bindings: Bindings,
  on: Declaration,
): Replacement | undefined {
  const target = withoutCasts(node.target);
  if (target.kind !== 'member' && target.kind !== 'index') return undefined;
  const object = { node: target.object, bindings };
  const holder = givenNameOf(evaluator, object);
  const value = evaluator.valueOf(node.value, bindings);
  if (DATA_KINDS.includes(value.kind) || isGiven(value)) return undefined;
  if (target.kind === 'member') {
    const changesDescriptor = holder === 'descriptor' && evaluator.of(object).kind !== 'either';
    if (holder !== 'descriptor' && !isLookedUpDescriptor(evaluator.of(object))) return undefined;
    const isSlot = ['value', 'get', 'set'].includes(target.name);
    return isSlot ? { node, value: target.name === 'value' ? value : UNKNOWN, changesDescriptor } : undefined;
  }
  const holdsMembers =
    withoutCasts(target.object).kind === 'this' || holder === 'target' || holder === 'target.prototype';
  return holdsMembers && isMemberName(evaluator.valueOf(target.index, bindings))
    ? onHolder(node, value, on)
    : undefined;
}

/** `Object.defineProperty(holder, key, {...})` and `Object.assign(descriptor, {...})`. */
export function replacementByCall(
  evaluator: Evaluator,
  callee: string,
  node: Node,
  [holder, second, third]: Expression[],
  on: Declaration,
): Replacement | undefined {
  if (callee === 'Object.assign' && second && givenNameOf(evaluator, holder) === 'descriptor') {
    return replacementByDescriptor(evaluator, node, evaluator.of(second));
  }
  if (!callee.endsWith('.defineProperty') || !second || !third || !isMemberName(evaluator.of(second)))
    return undefined;
  const replacement = replacementByDescriptor(evaluator, node, evaluator.of(third));
  return replacement && onHolder(node, replacement.value, on);
}

/** A legacy decorator may return a new descriptor, and a standard one a new function. */
export function replacementByResult(
  evaluator: Evaluator,
  node: Node,
  result: Value,
): Replacement | undefined {
  if (result.kind === 'function' || (result.kind === 'instance' && isExport(result.of, '', 'Proxy'))) {
    return { node, value: result };
  }
  const wrapsGiven =
    result.kind === 'call' &&
    result.callee.kind === 'external' &&
    METADATA_DROPPING_HELPERS.test(result.callee.from) &&
    givenNameOf(evaluator, result.args[0]) === 'target';
  return wrapsGiven ? { node, value: result } : replacementByDescriptor(evaluator, node, result);
}

function replacementByDescriptor(
  evaluator: Evaluator,
  node: Node,
  descriptor: Value,
): Replacement | undefined {
  if (descriptor.kind !== 'object') return undefined;
  const written = descriptor.properties.get('value');
  const value = written && evaluator.of(written);
  if (value && !isGiven(value) && !DATA_KINDS.includes(value.kind)) return { node, value };
  return descriptor.properties.has('get') ? { node, value: UNKNOWN } : undefined;
}

/** After a method's decorators the compiler defines the method anew, so only a class decorator changes it this way. */
function onHolder(node: Node, value: Value, on: Declaration): Replacement {
  return { node, value: on.declares === 'type' ? value : UNKNOWN };
}

/** The decorated member's key, or that of a loop over all members; not a fixed name or symbol. */
function isMemberName(key: Value): boolean {
  return (
    isGiven(key) || key.kind === 'unknown' || (key.kind === 'call' && isExport(key.callee, '', 'String'))
  );
}

function isLookedUpDescriptor(value: Value): boolean {
  return optionsOf(value).some(
    (option) =>
      option.kind === 'call' &&
      isExport(option.callee, '', 'Object.getOwnPropertyDescriptor', 'Reflect.getOwnPropertyDescriptor'),
  );
}

/** Whether the new function is known to start out without metadata. */
export function startsBare({ value }: Replacement): boolean {
  return optionsOf(value).some((option) => {
    if (option.kind === 'function' || option.kind === 'instance') return true;
    const callee = option.kind === 'call' ? option.callee : undefined;
    return (
      callee?.kind === 'external' &&
      (callee.name.endsWith('.bind') || METADATA_DROPPING_HELPERS.test(callee.from))
    );
  });
}

/** A class decorator may return a subclass, a function or a Proxy whose construction yields a Proxy of the instance. */
export function proxiesMadeBy(evaluator: Evaluator, result: Value): Expression[] {
  return codeOf(result).flatMap(({ node, bindings }) =>
    descendantsOf(node)
      .filter((inner) => inner.kind === 'new' || inner.kind === 'call')
      .map((inner) => ({ node: inner, bindings }))
      .filter((creation) => {
        const made = evaluator.of(creation);
        return made.kind === 'instance' && isExport(made.of, '', 'Proxy');
      }),
  );
}

function codeOf(value: Value): Expression[] {
  if (value.kind === 'instance') return value.args.slice(1);
  if (value.kind === 'function' && value.code.kind === 'function')
    return [{ node: value.code, bindings: value.bindings }];
  if (value.kind !== 'type') return [];
  return value.decl.methods.flatMap(({ body }) =>
    body ? [{ node: body.root, bindings: value.bindings }] : [],
  );
}
