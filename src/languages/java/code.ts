import type { Argument, Node, Shape } from '../../model/code.js';
import type { TypeRef } from '../../model/declarations.js';
import type { Place } from '../jvm/reader.js';
import { childOf, fieldOf, type Syntax } from '../jvm/syntax.js';
import { readAnonymous } from './declarations.js';
import type { JavaReader } from './java-reader.js';
import { literalOf } from './literals.js';
import { readParameter } from './members.js';
import { bindingsIn, readStatement } from './statements.js';
import { readAnnotation, readType, typesIn } from './types.js';

/** The field in which each sort of chain goes on. */
const LINKS: Record<string, string> = {
  method_invocation: 'object',
  field_access: 'object',
  array_access: 'array',
  binary_expression: 'left',
  ternary_expression: 'alternative',
  if_statement: 'alternative',
};

function linkOf(syntax: Syntax): Syntax | undefined {
  const field = LINKS[syntax.type];
  return field ? fieldOf(syntax, field) : undefined;
}

/** An expression or a statement. */
export function readCode(reader: JavaReader, syntax: Syntax, place: Place): Node {
  return reader.chain(syntax, linkOf, (each, linked) => {
    const shape = shapeOf(reader, each, place, linked);
    return shape ? Object.assign(shape, { span: reader.span(each) }) : readStatement(reader, each, place);
  });
}

function shapeOf(
  reader: JavaReader,
  syntax: Syntax,
  place: Place,
  linked: Node | undefined,
): Shape | undefined {
  const read = (child: Syntax | undefined) =>
    child ? readCode(reader, child, place) : reader.damage(syntax);
  const part = (field: string) => read(fieldOf(syntax, field));
  const type = () => readType(reader, fieldOf(syntax, 'type') ?? syntax.children[0] ?? syntax);
  const operator = () => syntax.tokens[0]?.type ?? '';
  switch (syntax.type) {
    case 'identifier':
    case 'type_identifier':
      return { kind: 'name', name: reader.text(syntax) };
    case 'this':
    case 'super':
      return { kind: syntax.type };
    case 'field_access':
      return selection(reader, syntax, linked, fieldOf(syntax, 'field') ?? syntax);
    case 'method_invocation':
      return {
        kind: 'call',
        callee: selection(reader, syntax, linked, fieldOf(syntax, 'name') ?? syntax),
        args: argumentsOf(reader, syntax, place),
        typeArgs: typesIn(reader, fieldOf(syntax, 'type_arguments')),
      };
    case 'explicit_constructor_invocation':
      return {
        kind: 'call',
        callee: part('constructor'),
        args: argumentsOf(reader, syntax, place),
        typeArgs: [],
      };
    case 'object_creation_expression':
      return readCreation(reader, syntax, type(), place);
    case 'array_access':
      return { kind: 'index', object: linked ?? part('array'), index: part('index') };
    case 'method_reference': {
      const name =
        syntax.tokens.at(-1)?.type === 'new' ? 'new' : reader.text(syntax.children.at(-1) ?? syntax);
      return { kind: 'reference', object: read(syntax.children[0]), name };
    }
    case 'generic_type':
    case 'scoped_type_identifier':
      return dottedShape(reader, syntax, readType(reader, syntax).name);
    case 'lambda_expression':
      return {
        kind: 'function',
        parameters: lambdaParameters(reader, syntax),
        body: part('body'),
        bindsThis: false,
      };
    case 'class_literal':
      return { kind: 'classLiteral', type: type() };
    case 'annotation':
    case 'marker_annotation':
      return { kind: 'annotation', annotation: readAnnotation(reader, syntax) };
    case 'array_initializer':
    case 'element_value_array_initializer':
      return { kind: 'array', elements: syntax.children.map(read) };
    case 'array_creation_expression':
      return arrayCreation(reader, syntax, place);
    case 'binary_expression':
      return { kind: 'binary', operator: operator(), left: linked ?? part('left'), right: part('right') };
    case 'instanceof_expression':
      return { kind: 'binary', operator: 'instanceof', left: part('left'), right: tested(reader, syntax) };
    case 'unary_expression':
    case 'update_expression':
      return { kind: 'unary', operator: operator(), value: read(syntax.children[0]) };
    case 'assignment_expression':
      return reader.assignment(part('left'), operator(), part('right'));
    case 'cast_expression':
      return { kind: 'cast', type: type(), value: part('value') };
    case 'ternary_expression':
    case 'if_statement':
      return { kind: 'conditional', test: part('condition'), then: part('consequence'), otherwise: linked };
    default:
      return literalOf(syntax.type, () => reader.text(syntax));
  }
}

/** `name` or `object.name`, where either part may be `this` or `super`. */
function selection(reader: JavaReader, syntax: Syntax, linked: Node | undefined, nameSyntax: Syntax): Node {
  const name = reader.text(nameSyntax);
  const span = reader.span({ start: syntax.start, end: nameSyntax.end });
  const label = () => linked && reader.text(linked.span).replace(/\s/g, '');
  if (name === 'this') return { kind: 'this', label: label(), span };
  if (name === 'super')
    return { kind: 'super', label: nameSyntax.type === 'super' ? label() : undefined, span };
  if (!linked) return { kind: 'name', name, span };
  const qualifiedSuper = syntax.children.find((child) => child.type === 'super' && !child.field);
  const object: Node = qualifiedSuper
    ? { kind: 'super', label: label(), span: { ...span, end: qualifiedSuper.end } }
    : linked;
  return { kind: 'member', object, name, nameSpan: reader.span(nameSyntax), span };
}

/** The type before a `::`, as the names it is made of. */
function dottedShape(reader: JavaReader, syntax: Syntax, dotted: string): Node {
  const span = reader.span(syntax);
  const [first = '', ...rest] = dotted.split('.');
  return rest.reduce<Node>(
    (object, name) =>
      name === 'super'
        ? { kind: 'super', label: dotted.slice(0, -'.super'.length), span }
        : { kind: 'member', object, name, nameSpan: span, span },
    { kind: 'name', name: first, span },
  );
}

function argumentsOf(reader: JavaReader, syntax: Syntax, place: Place): Argument[] {
  return fieldOf(syntax, 'arguments')?.children.map((arg) => ({ value: readCode(reader, arg, place) })) ?? [];
}

/** A `new` or an enum constant. */
export function readCreation(reader: JavaReader, syntax: Syntax, type: TypeRef, place: Place): Node {
  const body = childOf(syntax, 'class_body');
  const args = argumentsOf(reader, syntax, place);
  return {
    kind: 'new',
    type,
    args,
    body: body && readAnonymous(reader, body, type, place),
    span: reader.span(syntax),
  };
}

function arrayCreation(reader: JavaReader, syntax: Syntax, place: Place): Shape {
  const initializer = fieldOf(syntax, 'value');
  if (initializer) return readCode(reader, initializer, place);
  const sizes = syntax.children.filter((child) => child.type === 'dimensions_expr');
  return reader.other(
    syntax,
    sizes.map((size) => readCode(reader, size, place)),
  );
}

function lambdaParameters(reader: JavaReader, lambda: Syntax): Node[] {
  const list = fieldOf(lambda, 'parameters');
  return (list?.type === 'identifier' ? [list] : (list?.children ?? [])).map((parameter) => {
    const { name, type, span } = readParameter(reader, parameter);
    return { kind: 'variable', name, type, span };
  });
}

/** The right side of `instanceof`: the variable it binds, a record pattern's variables, or just the type. */
function tested(reader: JavaReader, syntax: Syntax): Node {
  const pattern = fieldOf(syntax, 'pattern');
  if (pattern) return reader.other(pattern, bindingsIn(reader, pattern));
  const type = readType(reader, fieldOf(syntax, 'right') ?? syntax);
  const name = fieldOf(syntax, 'name');
  if (!name) return { kind: 'classLiteral', type, span: type.span };
  return { kind: 'variable', name: reader.text(name), type, span: { ...type.span, end: name.end } };
}
