import type { Node, NodeOf } from '../../../model/code.js';
import { type Bindings, type Expression, optionsOf, type ValueOf } from '../values.js';
import type { Evaluator } from './evaluator.js';

export function arrayOf(
  evaluator: Evaluator,
  nodes: Node[],
  bindings: Bindings | undefined,
): ValueOf<'array'> {
  return flattened(
    evaluator,
    nodes.map((node) => ({ node, bindings })),
  );
}

/** The elements of a list or the arguments of a call, with their spreads worked in. */
export function flattened(evaluator: Evaluator, parts: Expression[]): ValueOf<'array'> {
  let isExact = true;
  const elements = parts.flatMap((part) => {
    if (part.node.kind !== 'spread') return [part];
    const spread = evaluator.valueOf(part.node.value, part.bindings);
    isExact &&= spread.kind === 'array' && spread.isExact;
    // What cannot be followed stays as an element that evaluates to `unknown`.
    return optionsOf(spread).flatMap((option) => (option.kind === 'array' ? option.elements : [part]));
  });
  return { kind: 'array', elements, isExact };
}

export function objectOf(
  evaluator: Evaluator,
  node: NodeOf<'object'>,
  bindings: Bindings | undefined,
): ValueOf<'object'> {
  const properties = new Map<string, Expression>();
  let isExact = true;
  for (const { name, key, value } of node.properties) {
    if (value.kind === 'spread') {
      const spread = evaluator.valueOf(value.value, bindings);
      isExact &&= spread.kind === 'constant' || (spread.kind === 'object' && spread.isExact);
      for (const option of optionsOf(spread)) {
        if (option.kind === 'object')
          option.properties.forEach((each, eachName) => properties.set(eachName, each));
      }
      continue;
    }
    const computed = key && evaluator.valueOf(key, bindings);
    const known = computed?.kind === 'constant' ? String(computed.value) : name;
    if (known === undefined) isExact = false;
    else properties.set(known, { node: value, bindings });
  }
  return { kind: 'object', properties, isExact };
}
