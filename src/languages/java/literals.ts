import type { Shape } from '../../model/code.js';
import { floatLiteral, integerLiteral, unescape } from '../jvm/literals.js';

export function literalOf(type: string, text: () => string): Shape | undefined {
  if (type === 'string_literal') return { kind: 'literal', value: stringValue(text()), type: 'String' };
  if (type === 'character_literal') return { kind: 'literal', value: stringValue(text()), type: 'char' };
  if (type === 'null_literal') return { kind: 'literal', value: null };
  if (type === 'true' || type === 'false')
    return { kind: 'literal', value: type === 'true', type: 'boolean' };
  if (type.endsWith('integer_literal')) return { kind: 'literal', ...integerLiteral(text()) };
  return type.endsWith('floating_point_literal') ? { kind: 'literal', ...floatLiteral(text()) } : undefined;
}

function stringValue(text: string): string {
  return unescape(text.startsWith('"""') ? textBlockContent(text) : text.slice(1, -1));
}

/** Without the indentation that all lines share, the closing one included. */
function textBlockContent(text: string): string {
  const lines = text
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const indentation = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indentation).trimEnd()).join('\n');
}
