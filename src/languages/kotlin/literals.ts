import type { Node, Shape } from '../../model/code.js';
import { floatLiteral, integerLiteral, unescape } from '../jvm/literals.js';
import type { Place } from '../jvm/reader.js';
import type { Syntax } from '../jvm/syntax.js';
import { readArguments } from './code.js';
import { groupBrackets } from './groups.js';
import type { KotlinReader } from './kotlin-reader.js';
import type { StringPart } from './lexer.js';

/** Also names, which is what the grammar takes `true`, `null` and `break` for. */
export function readLiteral(reader: KotlinReader, syntax: Syntax, place: Place): Shape | undefined {
  switch (syntax.type) {
    case 'identifier':
      return nameOrConstant(reader, syntax);
    case 'number_literal':
      return { kind: 'literal', ...integerLiteral(reader.text(syntax)) };
    case 'float_literal':
      return { kind: 'literal', ...floatLiteral(reader.text(syntax)) };
    case 'character_literal':
      return { kind: 'literal', value: unescape(reader.text(syntax).slice(1, -1)), type: 'char' };
    case 'string_literal':
      return reader.hidden.groups
        .get(syntax.end)
        ?.parts?.map((part) => readPart(reader, part, place))
        .reduce((left, right) => ({
          kind: 'binary',
          operator: '+',
          left,
          right,
          span: { ...left.span, end: right.span.end },
        }));
    default:
      return undefined;
  }
}

function nameOrConstant(reader: KotlinReader, syntax: Syntax): Shape {
  const text = reader.text(syntax);
  if (text === 'null') return { kind: 'literal', value: null };
  if (text === 'true' || text === 'false')
    return { kind: 'literal', value: text === 'true', type: 'boolean' };
  if (text.startsWith('[')) return { kind: 'array', elements: [] };
  return /^(?:break|continue)(?:@|$)/.test(text)
    ? reader.other(syntax, [])
    : { kind: 'name', name: reader.name(syntax) };
}

function readPart(reader: KotlinReader, part: StringPart, place: Place): Node {
  if ('code' in part) {
    const parsed = reader.parse(
      groupBrackets(part.code, (range) => reader.damage(range)),
      'arguments',
    );
    return readArguments(reader, parsed, place)[0]?.value ?? reader.other(part, []);
  }
  const text = reader.text(part);
  return {
    kind: 'literal',
    value: part.isRaw ? text : unescape(text),
    type: 'String',
    span: reader.span(part),
  };
}
