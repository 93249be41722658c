import type { Node, NodeOf } from '../../../model/code.js';
import { type Bindings, eitherOf, optionsOf, UNKNOWN, type Value, type Variable } from '../values.js';
import { arrayOf } from './collections.js';
import type { Evaluator } from './evaluator.js';
import { reachOf } from './flow.js';
import { isFunctionParameter, isMethodParameter, methodCallOn, usesOf, withCasts } from './scopes.js';

const ITERATORS = ['forEach', 'map', 'flatMap'];

/** Every value that the variable is given, with what is pushed onto it or set on it. */
export function valueOfVariable(
  evaluator: Evaluator,
  variable: Variable,
  bindings: Bindings | undefined,
  followsCalls: boolean,
): Value {
  const initial = initialValueOf(evaluator, variable, bindings, followsCalls);
  const isDefinition =
    initial?.kind === 'function' && initial.code === (variable as NodeOf<'variable'>).value;
  if (isDefinition || evaluator.reading.has(variable)) return initial ?? UNKNOWN;
  evaluator.reading.add(variable);
  try {
    const uses = usesOf(variable).map(withCasts);
    const assigned = uses.flatMap((use) => {
      const assignment = assignmentTo(use);
      if (!assignment || reachOf(evaluator, assignment, bindings) === 'never') return [];
      return evaluator.valueOf(assignment.value, bindings, followsCalls);
    });
    const values = initial ? [initial, ...assigned] : assigned;
    if (values.length === 0) return { kind: 'unknown', variable };
    return eitherOf(values.map((value) => withChanges(evaluator, value, uses, bindings)));
  } finally {
    evaluator.reading.delete(variable);
  }
}

function initialValueOf(
  evaluator: Evaluator,
  variable: Variable,
  bindings: Bindings | undefined,
  followsCalls: boolean,
): Value | undefined {
  const bound = bindings?.get(variable);
  const given =
    bound && ('kind' in bound ? bound : evaluator.valueOf(bound.node, bound.bindings, followsCalls));
  if (isMethodParameter(variable)) return given ?? { kind: 'unknown', variable };
  if (given) {
    const isLeftOut = given.kind === 'constant' && given.value === undefined;
    return isLeftOut && variable.value ? evaluator.valueOf(variable.value, bindings, followsCalls) : given;
  }
  const list = variable.elementOf ?? iteratedBy(variable);
  if (list) return elementsOf(evaluator, evaluator.valueOf(list, bindings), variable);
  if (isFunctionParameter(variable)) return { kind: 'unknown', variable };
  return variable.value && evaluator.valueOf(variable.value, bindings, followsCalls);
}

/** The `list` of `list.forEach((variable) => ...)`. */
function iteratedBy(variable: NodeOf<'variable'>): Node | undefined {
  const callback = variable.parent;
  const call = callback?.kind === 'function' && callback.parameters[0] === variable && callback.parent;
  if (!call || call.kind !== 'call' || call.callee.kind !== 'member') return undefined;
  return ITERATORS.includes(call.callee.name) ? call.callee.object : undefined;
}

function elementsOf(evaluator: Evaluator, list: Value, variable: Variable): Value {
  return eitherOf(
    optionsOf(list).flatMap((option): Value[] =>
      option.kind === 'array'
        ? option.elements.map((element) => evaluator.of(element))
        : [{ kind: 'unknown', variable }],
    ),
  );
}

function assignmentTo(target: Node): NodeOf<'assign'> | undefined {
  return target.parent?.kind === 'assign' && target.parent.target === target ? target.parent : undefined;
}

function withChanges(
  evaluator: Evaluator,
  value: Value,
  uses: Node[],
  bindings: Bindings | undefined,
): Value {
  if (value.kind === 'array') {
    return uses.reduce((list, use) => {
      const push = methodCallOn(use, 'push', 'unshift');
      const reach = push ? reachOf(evaluator, push, bindings) : 'never';
      if (!push || reach === 'never') return list;
      const added = arrayOf(
        evaluator,
        push.args.map((arg) => arg.value),
        bindings,
      );
      const isExact = list.isExact && added.isExact && reach === 'always';
      return { kind: 'array', elements: [...list.elements, ...added.elements], isExact };
    }, value);
  }
  if (value.kind !== 'object') return value;
  return uses.reduce((object, { parent }) => {
    const assignment =
      parent && (parent.kind === 'member' || parent.kind === 'index') && assignmentTo(parent);
    if (!assignment) return object;
    const properties = new Map(object.properties);
    if (parent.kind === 'member') properties.set(parent.name, { node: assignment.value, bindings });
    return { kind: 'object', properties, isExact: false };
  }, value);
}
