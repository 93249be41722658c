import type { Argument, Node, NodeOf, Shape } from '../../model/code.js';
import type { TypeRef } from '../../model/declarations.js';
import { dottedName } from '../../model/walk.js';
import type { Place } from '../jvm/reader.js';
import { childOf, tokenOf, type Syntax } from '../jvm/syntax.js';
import { readAnonymous } from './declarations.js';
import type { KotlinReader } from './kotlin-reader.js';
import { readLiteral } from './literals.js';
import { readLambda, readStatement } from './statements.js';
import { readType, typeArgumentsAfter, typeIn } from './types.js';

const POSTFIX = new Set(['call_expression', 'navigation_expression', 'index_expression']);
const INFIX = new Set(['binary_expression', 'infix_expression', 'range_expression', 'in_expression']);

function linkOf({ type, children }: Syntax): Syntax | undefined {
  if (type === 'if_expression') return children[2];
  return POSTFIX.has(type) || INFIX.has(type) || type === 'unary_expression' ? children[0] : undefined;
}

/** An expression or a statement. */
export function readCode(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const build = (each: Syntax, linked: Node | undefined): Node => {
    const shape = shapeOf(reader, each, place, linked);
    return shape ? Object.assign(shape, { span: reader.span(each) }) : readStatement(reader, each, place);
  };
  return reader.chain(syntax, linkOf, (each, linked) => {
    // The grammar reads `!a.b()` as `(!a).b()`, so the prefix operators are lifted back out.
    const prefixes: NodeOf<'unary'>[] = [];
    let operand = linked;
    for (
      let { start } = each;
      POSTFIX.has(each.type) && isPrefixAt(operand, start);
      start = operand.span.start
    ) {
      prefixes.push(operand);
      operand = operand.value;
    }
    const innermost = prefixes.at(-1);
    return prefixes.reduceRight<Node>(
      (value, prefix) => ({ ...prefix, value, span: { ...prefix.span, end: each.end } }),
      build(innermost ? { ...each, start: innermost.span.start + innermost.operator.length } : each, operand),
    );
  });
}

/** A prefix expression in parentheses starts later than what holds it. */
function isPrefixAt(node: Node | undefined, start: number): node is NodeOf<'unary'> {
  return node?.kind === 'unary' && node.span.start === start && node.value.span.start > start;
}

function shapeOf(
  reader: KotlinReader,
  syntax: Syntax,
  place: Place,
  linked: Node | undefined,
): Shape | undefined {
  const { children } = syntax;
  const read = (child: Syntax | undefined) =>
    child ? readCode(reader, child, place) : reader.other(syntax, []);
  const left = () => linked ?? read(children[0]);
  const operator = syntax.tokens[0]?.type ?? '';
  const last = children.at(-1) ?? syntax;
  switch (syntax.type) {
    case 'this_expression':
      return { kind: 'this', label: children[0] && reader.name(children[0]) };
    case 'super_expression':
      return {
        kind: 'super',
        label: typeIn(reader, syntax)?.name ?? (children[0] && reader.name(children[0])),
      };
    case 'navigation_expression':
      if (operator === '::') return reference(left(), reader.name(last));
      // `Type::class.java` is Java's `Type.class`.
      if (linked?.kind === 'classLiteral' && reader.text(last) === 'java') return { ...linked };
      return { kind: 'member', object: left(), name: reader.name(last), nameSpan: reader.span(last) };
    case 'callable_reference': {
      const type = typeIn(reader, syntax);
      if (type && tokenOf(syntax, 'class')) return { kind: 'classLiteral', type };
      return reference(type && { kind: 'name', name: type.name, span: type.span }, reader.name(last));
    }
    case 'call_expression':
      return readCall(reader, syntax, left(), place);
    case 'index_expression':
      return {
        kind: 'index',
        object: left(),
        index: children.length === 2 ? read(last) : reader.other(syntax, children.slice(1).map(read)),
      };
    case 'infix_expression': {
      const name = children[1] ?? syntax;
      const span = reader.span({ start: syntax.start, end: name.end });
      const callee: Node = {
        kind: 'member',
        object: left(),
        name: reader.name(name),
        nameSpan: reader.span(name),
        span,
      };
      return { kind: 'call', callee, args: [{ value: read(last) }], typeArgs: [] };
    }
    case 'binary_expression':
    case 'range_expression':
    case 'in_expression':
      return { kind: 'binary', operator, left: left(), right: read(last) };
    case 'is_expression': {
      const right: Node = { kind: 'classLiteral', type: readType(reader, last), span: reader.span(last) };
      return { kind: 'binary', operator: operator === 'is' ? 'instanceof' : operator, left: left(), right };
    }
    case 'as_expression':
      return { kind: 'cast', type: readType(reader, last), value: left() };
    case 'unary_expression':
      return operator === '!!' && last.start === syntax.start
        ? { ...left() }
        : { kind: 'unary', operator, value: left() };
    case 'assignment':
      return reader.assignment(left(), operator, read(last));
    case 'spread_expression':
      return { kind: 'spread', value: read(last) };
    case 'collection_literal':
      return { kind: 'array', elements: children.map(read) };
    case 'if_expression':
      return { kind: 'conditional', test: read(children[0]), then: read(children[1]), otherwise: linked };
    case 'object_literal':
      return readObject(reader, syntax, place);
    default:
      return readLiteral(reader, syntax, place);
  }
}

/** `Type::class` is a class literal; `value::class` is a reference named `class`. */
function reference(object: Node | undefined, name: string): Shape {
  const typeName = object && name === 'class' ? dottedName(object) : undefined;
  if (!object || !typeName || !/(?:^|\.)[\p{Lu}\p{Lo}][^.]*$/u.test(typeName))
    return { kind: 'reference', object, name };
  return {
    kind: 'classLiteral',
    type: { kind: 'named', name: typeName, args: [], annotations: [], span: object.span },
  };
}

function readCall(reader: KotlinReader, syntax: Syntax, callee: Node, place: Place): Shape {
  const list = childOf(syntax, 'value_arguments');
  const lambda = childOf(childOf(syntax, 'annotated_lambda'), 'lambda_literal');
  const args = readArguments(reader, list?.children ?? [], place);
  if (lambda) args.push({ value: readLambda(reader, lambda, place) });
  // The grammar reads `f(a) { }` as a call of what `f(a)` returns.
  const inner = syntax.children[0];
  if (
    !list &&
    callee.kind === 'call' &&
    inner?.type === 'call_expression' &&
    !childOf(inner, 'annotated_lambda')
  ) {
    return { ...callee, args: [...callee.args, ...args] };
  }
  return { kind: 'call', callee, args, typeArgs: typeArgumentsAfter(reader, callee.span) };
}

export function readArguments(reader: KotlinReader, args: Syntax[], place: Place): Argument[] {
  return args.map((arg) => {
    const [first = arg, second] = arg.children;
    const value = readCode(reader, second ?? first, place);
    return {
      name: second && reader.name(first),
      value: tokenOf(arg, '*') ? { kind: 'spread', value, span: value.span } : value,
    };
  });
}

function readObject(reader: KotlinReader, syntax: Syntax, place: Place): Shape {
  const body = readAnonymous(reader, syntax, place);
  const type: TypeRef = body.extends ?? {
    kind: 'named',
    name: 'Any',
    args: [],
    annotations: [],
    span: body.nameSpan,
  };
  const args = (childOf(syntax, 'delegation_specifiers')?.children ?? []).flatMap(
    (each) => childOf(childOf(each, 'constructor_invocation'), 'value_arguments')?.children ?? [],
  );
  return { kind: 'new', type, args: readArguments(reader, args, place), body };
}
