import type { Node } from '../../../model/code.js';
import type { Bindings, Value } from '../values.js';
import { truthOf } from './operators.js';

export type Reach = 'always' | 'maybe' | 'never';

interface Evaluating {
  valueOf(node: Node, bindings?: Bindings): Value;
}

/** Whether a node runs when the function around it does, going by the conditions that enclose it. */
export function reachOf(evaluator: Evaluating, node: Node, bindings: Bindings | undefined): Reach {
  let reach: Reach = 'always';
  for (let at = node; at.parent && at.parent.kind !== 'function'; at = at.parent) {
    const { parent } = at;
    const guard = guardOf(parent, at);
    const truth = guard && truthOf(evaluator.valueOf(guard.test, bindings));
    if (guard && truth === !guard.needs) return 'never';
    const isBranch = parent.kind === 'catch' || (parent.kind === 'other' && parent.construct !== 'other');
    if (isBranch || (guard && truth === undefined)) reach = 'maybe';
  }
  return reach;
}

function guardOf(parent: Node, child: Node): { test: Node; needs: boolean } | undefined {
  if (parent.kind === 'conditional' && child !== parent.test)
    return { test: parent.test, needs: child === parent.then };
  if (parent.kind !== 'binary' || child !== parent.right) return undefined;
  return ['&&', '||'].includes(parent.operator)
    ? { test: parent.left, needs: parent.operator === '&&' }
    : undefined;
}

/** Whether the end of a statement cannot be reached. A `switch` is taken to cover every case. */
export function exits(statement: Node | undefined): boolean {
  switch (statement?.kind) {
    case 'return':
    case 'throw':
      return true;
    case 'block':
      return (
        statement.statements.some((each) => each.kind === 'return') || exits(statement.statements.at(-1))
      );
    case 'conditional':
      return exits(statement.then) && exits(statement.otherwise);
    case 'try':
      return exits(statement.body);
    case 'other':
      return statement.construct === 'switch';
    default:
      return false;
  }
}
