import type { Node } from '../../model/code.js';
import type { Place } from '../jvm/reader.js';
import { childOf, childrenOfType, fieldOf, type Syntax } from '../jvm/syntax.js';
import { readCode } from './code.js';
import { declaresType, readTypeDecl } from './declarations.js';
import type { JavaReader } from './java-reader.js';
import { declaredType } from './members.js';
import { readType, typesIn } from './types.js';

const BLOCKS = new Set(['block', 'constructor_body']);

/** The statements of a block. One that did not parse stands as an empty node. */
export function statementsIn(reader: JavaReader, block: Syntax, place: Place): Node[] {
  return reader.statements(block, BLOCKS, (statement) => flattened(reader, statement, place));
}

/** Variables and old-style `case` groups are spread out, since their scope is what stands around them. */
function flattened(reader: JavaReader, syntax: Syntax, place: Place): Node[] {
  switch (syntax.type) {
    case 'local_variable_declaration':
      return childrenOfType(syntax, 'variable_declarator').map((each) =>
        variable(reader, syntax, each, place),
      );
    case 'switch_block':
    case 'switch_block_statement_group':
    case 'switch_label':
      return syntax.children.flatMap((child) => flattened(reader, child, place));
    case 'pattern':
      return bindingsIn(reader, syntax);
    default:
      return [readCode(reader, syntax, place)];
  }
}

/** Whatever is not an expression with a shape of its own. */
export function readStatement(reader: JavaReader, syntax: Syntax, place: Place): Node {
  const span = reader.span(syntax);
  const read = (child: Syntax | undefined) => child && readCode(reader, child, place);
  const first = () => read(syntax.children[0]) ?? reader.other(syntax, []);
  const inside = () => syntax.children.flatMap((child) => flattened(reader, child, place));
  if (declaresType(syntax)) return { kind: 'class', type: readTypeDecl(reader, syntax, place), span };
  switch (syntax.type) {
    case 'expression_statement':
    case 'parenthesized_expression':
    case 'guard':
      return first();
    case 'labeled_statement':
      return read(syntax.children[1]) ?? reader.other(syntax, []);
    case 'block':
      return { kind: 'block', statements: statementsIn(reader, syntax, place), span };
    case 'return_statement':
      return { kind: 'return', value: read(syntax.children[0]), span };
    case 'throw_statement':
      return { kind: 'throw', value: first(), span };
    case 'try_statement':
    case 'try_with_resources_statement':
      return readTry(reader, syntax, place);
    case 'resource':
      return fieldOf(syntax, 'name') ? variable(reader, syntax, syntax, place) : first();
    case 'enhanced_for_statement':
      return readForEach(reader, syntax, place);
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return reader.other(syntax, inside(), 'loop');
    case 'switch_expression':
      return reader.other(syntax, inside(), 'switch');
    case 'break_statement':
    case 'continue_statement':
      return reader.other(syntax, []);
    default:
      return reader.other(syntax, inside());
  }
}

function variable(reader: JavaReader, declaration: Syntax, declarator: Syntax, place: Place): Node {
  const value = fieldOf(declarator, 'value');
  return {
    kind: 'variable',
    name: reader.text(fieldOf(declarator, 'name') ?? declarator),
    type: declaredType(reader, declaration, declarator),
    value: value && readCode(reader, value, place),
    span: reader.span({ start: declaration.start, end: declarator.end }),
  };
}

function readForEach(reader: JavaReader, syntax: Syntax, place: Place): Node {
  const [name, value, body] = ['name', 'value', 'body'].map((field) => fieldOf(syntax, field));
  const element: Node = {
    kind: 'variable',
    name: name ? reader.text(name) : '_',
    type: declaredType(reader, syntax),
    elementOf: value && readCode(reader, value, place),
    span: reader.span({ start: (syntax.children[0] ?? syntax).start, end: (value ?? syntax).end }),
  };
  return reader.other(syntax, body ? [element, readCode(reader, body, place)] : [element], 'loop');
}

function readTry(reader: JavaReader, syntax: Syntax, place: Place): Node {
  const block = fieldOf(syntax, 'body') ?? syntax;
  const resources = fieldOf(syntax, 'resources');
  const opened = resources?.children.map((resource) => readCode(reader, resource, place)) ?? [];
  const cleanup = childOf(childOf(syntax, 'finally_clause'), 'block');
  return {
    kind: 'try',
    body: {
      kind: 'block',
      statements: [...opened, ...statementsIn(reader, block, place)],
      span: reader.span({ start: (resources ?? block).start, end: block.end }),
    },
    catches: childrenOfType(syntax, 'catch_clause').map((clause) => readCatch(reader, clause, place)),
    finally: cleanup && readCode(reader, cleanup, place),
    span: reader.span(syntax),
  };
}

function readCatch(reader: JavaReader, syntax: Syntax, place: Place): Node {
  const parameter = childOf(syntax, 'catch_formal_parameter') ?? syntax;
  const types = typesIn(reader, childOf(parameter, 'catch_type'));
  const body = fieldOf(syntax, 'body');
  return {
    kind: 'catch',
    types,
    variable: {
      kind: 'variable',
      name: reader.text(parameter.children.at(-1) ?? parameter),
      type: types.length === 1 ? types[0] : undefined,
      span: reader.span(parameter),
    },
    body: body ? readCode(reader, body, place) : reader.damage(syntax),
    span: reader.span(syntax),
  };
}

/** The variables that a type or record pattern binds. */
export function bindingsIn(reader: JavaReader, pattern: Syntax): Node[] {
  if (pattern.type !== 'type_pattern' && pattern.type !== 'record_pattern_component') {
    return pattern.children.flatMap((child) =>
      child.type.includes('pattern') ? bindingsIn(reader, child) : [],
    );
  }
  const [type, name] = pattern.children;
  if (!type || !name) return [];
  const written = reader.text(type) === 'var' ? undefined : readType(reader, type);
  return [{ kind: 'variable', name: reader.text(name), type: written, span: reader.span(pattern) }];
}
