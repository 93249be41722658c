import type { Node, NodeOf } from '../../model/code.js';
import type { Place } from '../jvm/reader.js';
import { childOf, childrenOfType, fieldOf, tokenOf, type Syntax } from '../jvm/syntax.js';
import { readCode } from './code.js';
import { declaresType, readTypeDecl } from './declarations.js';
import type { KotlinReader } from './kotlin-reader.js';
import { isType, typeIn } from './types.js';

export function readStatements(reader: KotlinReader, statements: Syntax[], place: Place): Node[] {
  return statements.flatMap((each) =>
    each.type === 'property_declaration' ? readLocals(reader, each, place) : readCode(reader, each, place),
  );
}

/** Of a block or an `= expression` body. */
export function functionStatements(reader: KotlinReader, body: Syntax, place: Place): Node[] {
  const code = body.type === 'function_body' ? (body.children[0] ?? body) : body;
  if (code.type === 'block' && !tokenOf(body, '='))
    return readStatements(reader, reader.inside(code, 'block'), place);
  return reader.returning(readCode(reader, code, place));
}

/** Whatever is not an expression with a shape of its own. */
export function readStatement(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const span = reader.span(syntax);
  const read = (child: Syntax | undefined) => child && readCode(reader, child, place);
  const last = () => read(syntax.children.at(-1)) ?? reader.other(syntax, []);
  const inside = () =>
    readStatements(
      reader,
      syntax.children.filter((child) => !isType(child)),
      place,
    );
  if (declaresType(syntax))
    return { kind: 'class', type: readTypeDecl(reader, syntax, place.owner, place), span };
  switch (syntax.type) {
    case 'parenthesized_expression':
      return last();
    case 'block':
      return { kind: 'block', statements: functionStatements(reader, syntax, place), span };
    case 'lambda_literal':
      return readLambda(reader, syntax, place);
    case 'anonymous_function':
      return readLocalFunction(reader, syntax, place);
    case 'function_declaration': {
      const name = reader.name(fieldOf(syntax, 'name') ?? syntax);
      return { kind: 'variable', name, value: readLocalFunction(reader, syntax, place), span };
    }
    case 'return_expression':
      return { kind: 'return', value: read(syntax.children.find((child) => child.field !== 'label')), span };
    case 'throw_expression':
      return { kind: 'throw', value: last(), span };
    case 'try_expression':
      return readTry(reader, syntax, place);
    case 'for_statement':
      return readFor(reader, syntax, place);
    case 'while_statement':
    case 'do_while_statement':
      return reader.other(syntax, inside(), 'loop');
    case 'when_expression':
      return readWhen(reader, syntax, place);
    default:
      return reader.other(syntax, inside());
  }
}

function variable(reader: KotlinReader, syntax: Syntax): NodeOf<'variable'> {
  const name = reader.name(childOf(syntax, 'identifier') ?? syntax);
  return { kind: 'variable', name, type: typeIn(reader, syntax), span: reader.span(syntax) };
}

/** One variable, or those of a destructuring. */
function variablesOf(reader: KotlinReader, syntax: Syntax): NodeOf<'variable'>[] {
  if (syntax.type === 'variable_declaration') return [variable(reader, syntax)];
  return syntax.type === 'multi_variable_declaration'
    ? syntax.children.map((each) => variable(reader, each))
    : [];
}

/** What follows a property's `=`, or its whole `by` clause. */
export function initialValueIn(property: Syntax): Syntax | undefined {
  const equals = tokenOf(property, '=');
  return equals
    ? property.children.find(({ start }) => start >= equals.end)
    : childOf(property, 'property_delegate');
}

function readLocals(reader: KotlinReader, syntax: Syntax, place: Place): Node[] {
  const written = initialValueIn(syntax);
  const value = written && readCode(reader, written, place);
  const variables = syntax.children.flatMap((child) => variablesOf(reader, child));
  const [only] = childOf(syntax, 'variable_declaration') ? variables : [];
  const accessors = childrenOfType(syntax, 'getter', 'setter').map((each) =>
    readLocalFunction(reader, each, place),
  );
  return only
    ? [{ ...only, value, span: reader.span(syntax) }, ...accessors]
    : [...(value ? [value] : []), ...variables];
}

export function readLambda(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const span = reader.span(syntax);
  const parsed = reader.inside(syntax, 'block');
  const list = parsed[0]?.type === 'lambda_parameters' ? parsed.shift() : undefined;
  const parameters = list?.children.flatMap((each) => variablesOf(reader, each)) ?? [];
  const body: Node = { kind: 'block', statements: readStatements(reader, parsed, place), span };
  return { kind: 'function', parameters, body, bindsThis: false, span };
}

/** A local or top-level function. One that extends a type binds its own `this`. */
function readLocalFunction(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const list = childOf(syntax, 'function_value_parameters') ?? syntax;
  const code = childOf(syntax, 'function_body');
  return {
    kind: 'function',
    parameters: childrenOfType(list, 'parameter').map((each) => variable(reader, each)),
    body: {
      kind: 'block',
      statements: code ? functionStatements(reader, code, place) : [],
      span: reader.span(code ?? list),
    },
    bindsThis: syntax.children.some((child) => isType(child) && child.start < list.start),
    returnType: typeIn(reader, syntax, list.end),
    span: reader.span(syntax),
  };
}

function readFor(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const [declaration = syntax, ...rest] = syntax.children;
  const [elementOf, ...body] = readStatements(reader, rest, place);
  const variables = variablesOf(reader, declaration);
  const [only] = declaration.type === 'variable_declaration' ? variables : [];
  const head = only ? [{ ...only, elementOf }] : [...variables, ...(elementOf ? [elementOf] : [])];
  return reader.other(syntax, [...head, ...body], 'loop');
}

function readWhen(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const subject = childOf(syntax, 'when_subject');
  const head =
    subject && tokenOf(subject, 'val')
      ? readLocals(reader, subject, place)
      : readStatements(reader, subject?.children ?? [], place);
  return reader.other(
    syntax,
    [...head, ...readStatements(reader, reader.inside(syntax, 'when'), place)],
    'switch',
  );
}

function readTry(reader: KotlinReader, syntax: Syntax, place: Place): Node {
  const blockIn = (clause: Syntax) =>
    readCode(reader, childOf(clause, 'block') ?? { ...clause, type: 'block' }, place);
  const cleanup = childOf(syntax, 'finally_block');
  const catches = childrenOfType(syntax, 'catch_block').map((clause): Node => {
    const caught = { ...variable(reader, clause), span: reader.span(clause.children[0] ?? clause) };
    return {
      kind: 'catch',
      types: caught.type ? [caught.type] : [],
      variable: caught,
      body: blockIn(clause),
      span: reader.span(clause),
    };
  });
  return {
    kind: 'try',
    body: blockIn(syntax),
    catches,
    finally: cleanup && blockIn(cleanup),
    span: reader.span(syntax),
  };
}
