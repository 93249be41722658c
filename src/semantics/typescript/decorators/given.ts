import type { Node } from '../../../model/code.js';
import { flattened } from '../code/collections.js';
import type { Evaluator } from '../code/evaluator.js';
import { ownNodesOf, withCasts } from '../code/scopes.js';
import { type Expression, optionsOf, type Value, type ValueOf } from '../values.js';

/**
 * What the compiler passes to a decorator, or a Proxy to its trap, stands as an export of this package. It then
 * stays recognisable through variables, helpers and property accesses: `descriptor.value`, `target.constructor`.
 */
const GIVEN = '<given>';

export function given(name: string): Value {
  return { kind: 'external', from: GIVEN, name };
}

export function isGiven(value: Value): boolean {
  return value.kind === 'external' && value.from === GIVEN;
}

export function givenNameOf(evaluator: Evaluator, expression: Expression | undefined): string | undefined {
  const options = expression ? optionsOf(evaluator.of(expression)) : [];
  return options.find((option): option is ValueOf<'external'> => isGiven(option))?.name;
}

/** The given values that stand in the expressions, also inside a list or an object. */
export function givenNamesIn(evaluator: Evaluator, expressions: Expression[]): string[] {
  const isWhole = (node: Node) =>
    ['name', 'member', 'index'].includes(node.kind) && withCasts(node).parent?.kind !== 'member';
  return flattened(evaluator, expressions).elements.flatMap(({ node, bindings }) =>
    ownNodesOf(node)
      .filter(isWhole)
      .flatMap((part) => givenNameOf(evaluator, { node: part, bindings }) ?? []),
  );
}
