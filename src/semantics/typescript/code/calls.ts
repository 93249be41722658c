import type { Node, NodeOf } from '../../../model/code.js';
import type { Span } from '../../../model/span.js';
import { linkParents } from '../../../model/walk.js';
import { memoize } from '../../../support/memoize.js';
import {
  type Bindings,
  eitherOf,
  type Expression,
  optionsOf,
  UNDEFINED,
  UNKNOWN,
  type Value,
  type ValueOf,
  type Variable,
} from '../values.js';
import { flattened } from './collections.js';
import { argsOf, type Evaluator } from './evaluator.js';
import { exits, reachOf } from './flow.js';
import { isMethodParameter, ownNodesOf } from './scopes.js';

type Code = ValueOf<'function'>['code'];

export function bodyOfCode(code: Code): Node | undefined {
  return 'declares' in code ? code.body?.root : code.body;
}

function parametersOf(code: Code): Variable[] {
  return 'declares' in code ? code.parameters : code.parameters.filter((each) => each.kind === 'variable');
}

export function resultOfCall(
  evaluator: Evaluator,
  node: NodeOf<'call'>,
  bindings: Bindings | undefined,
  followsCalls: boolean,
): Value {
  const args = argsOf(node, bindings);
  const results = optionsOf(evaluator.valueOf(node.callee, bindings)).map((callee): Value => {
    if (followsCalls && callee.kind === 'function' && bodyOfCode(callee.code)) {
      return resultOf(evaluator, callee, bind(evaluator, callee, args));
    }
    return (
      mapped(evaluator, callee, node, args) ??
      builtInResult(evaluator, callee, args, node) ?? { kind: 'call', callee, args, node }
    );
  });
  return eitherOf(results);
}

/** What `list.map(callback)` may hold. The callback alone often tells, whatever the list is. */
function mapped(
  evaluator: Evaluator,
  callee: Value,
  node: NodeOf<'call'>,
  [first]: Expression[],
): Value | undefined {
  if (node.callee.kind !== 'member' || node.callee.name !== 'map' || !first) return undefined;
  const callback = evaluator.of(first);
  const body = callback.kind === 'function' ? bodyOfCode(callback.code) : undefined;
  if (callback.kind !== 'function' || !body) return undefined;
  const list = callee.kind === 'property' ? callee.object : undefined;
  const rounds =
    list?.kind === 'array'
      ? list.elements.map((element) => bindValues(callback, [evaluator.of(element)]))
      : [bindValues(callback, [])];
  const elements = rounds.flatMap((bindings) =>
    returnsOf(body).flatMap(({ value }) => (value ? [{ node: value, bindings }] : [])),
  );
  return { kind: 'array', elements, isExact: false };
}

function builtInResult(
  evaluator: Evaluator,
  callee: Value,
  args: Expression[],
  node: Node,
): Value | undefined {
  const first = () => (args[0] ? evaluator.of(args[0]) : UNKNOWN);
  if (callee.kind === 'external' && callee.from === '') {
    if (callee.name === 'Object.freeze') return first();
    const specifier = ['require', 'import'].includes(callee.name) ? first() : undefined;
    if (specifier?.kind === 'constant') return evaluator.moduleNamed(String(specifier.value), node);
  }
  if (callee.kind !== 'property' || callee.object.kind !== 'array') return undefined;
  if (callee.name === 'filter') return { ...callee.object, isExact: false };
  if (callee.name !== 'concat') return undefined;
  return args.reduce((list, arg) => {
    const added = evaluator.of(arg);
    if (added.kind !== 'array') return { ...list, elements: [...list.elements, arg], isExact: false };
    return {
      ...list,
      elements: [...list.elements, ...added.elements],
      isExact: list.isExact && added.isExact,
    };
  }, callee.object);
}

/** The bindings inside a function that is called with these arguments. */
export function bind(evaluator: Evaluator, callee: ValueOf<'function'>, written: Expression[]): Bindings {
  const bindings = new Map(callee.bindings);
  const { elements, isExact } = flattened(evaluator, written);
  const firstSpread = written.findIndex(({ node }) => node.kind === 'spread');
  parametersOf(callee.code).forEach((parameter, index) => {
    const isRest = isMethodParameter(parameter) ? parameter.isVariadic : parameter.value?.kind === 'spread';
    if (isRest) bindings.set(parameter, { kind: 'array', elements: elements.slice(index), isExact });
    else if (!isExact && index >= firstSpread) bindings.set(parameter, UNKNOWN);
    else bindings.set(parameter, elements[index] ?? leftOut(parameter));
  });
  return bindings;
}

/** The model does not hold the default of a method's parameter. One with a default has no `?` after its name. */
function leftOut(parameter: Variable): Value {
  if (!isMethodParameter(parameter)) return UNDEFINED;
  const afterName = parameter.method.owner.file.text.slice(parameter.nameSpan.end, parameter.span.end);
  return afterName.trimStart().startsWith('?') ? UNDEFINED : UNKNOWN;
}

/** The bindings inside a function whose caller, such as the compiler or a Proxy, is not in the source. */
export function bindValues(callee: ValueOf<'function'>, values: Value[]): Bindings {
  const bindings = new Map(callee.bindings);
  parametersOf(callee.code).forEach((parameter, index) => {
    const isRest = !isMethodParameter(parameter) && parameter.value?.kind === 'spread';
    const elements = values.slice(index).map((value) => expressionFor(value, parameter.span));
    const unbound: Value = { kind: 'unknown', variable: parameter };
    bindings.set(parameter, isRest ? { kind: 'array', elements, isExact: true } : (values[index] ?? unbound));
  });
  return bindings;
}

/** An array holds code, so a value that has none becomes a name that is bound to it. */
function expressionFor(value: Value, span: Span): Expression {
  const variable: NodeOf<'variable'> = { kind: 'variable', name: 'value', span };
  const node: Node = { kind: 'name', name: variable.name, span };
  linkParents({ kind: 'block', statements: [variable, node], span });
  return { node, bindings: new Map([[variable, value]]) };
}

export const returnsOf = memoize((body: Node) => ownNodesOf(body).filter((node) => node.kind === 'return'));

export function resultOf(evaluator: Evaluator, { code }: ValueOf<'function'>, bindings: Bindings): Value {
  const body = bodyOfCode(code);
  if (!body) return UNKNOWN;
  const results: Value[] = [];
  for (const statement of returnsOf(body)) {
    const reach = reachOf(evaluator, statement, bindings);
    if (reach !== 'never')
      results.push(statement.value ? evaluator.valueOf(statement.value, bindings) : UNDEFINED);
    if (reach === 'always') return eitherOf(results);
  }
  return eitherOf(exits(body) ? results : [...results, UNDEFINED]);
}
