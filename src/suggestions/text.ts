import type { Edit } from '../model/finding.js';
import { endOf, startOf, type Span } from '../model/span.js';

// Throughout, `text` is the whole text of the file that the span lies in.

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** What a sticky pattern matches at the offset; empty when it does not match. */
export function matchAt(text: string, offset: number, pattern: RegExp): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** The leading blanks of the line that holds the offset. */
export function indentationAt(text: string, offset: number): string {
  return matchAt(text, lineStartAt(text, offset), /[ \t]*/y);
}

/** One level of the file's indentation. */
export function indentUnitOf(text: string, fallback = '    '): string {
  const [, outer = '', inner = ''] = /^([ \t]*)[^\s*/].*\{[ \t]*[\r\n]+(\1[ \t]+)[^\s*]/m.exec(text) ?? [];
  return inner.slice(outer.length) || fallback;
}

export function startsLine(text: string, offset: number): boolean {
  return lineStartAt(text, offset) + indentationAt(text, offset).length >= offset;
}

export function endsLine(text: string, offset: number): boolean {
  return /^[\r\n]?$/.test(text.charAt(offset + matchAt(text, offset, /[ \t]*/y).length));
}

export function insertBefore(span: Span, inserted: string): Edit {
  return { span: startOf(span), text: inserted };
}

export function insertAfter(span: Span, inserted: string): Edit {
  return { span: endOf(span), text: inserted };
}

/** Takes the span's line along when nothing else is on it, and otherwise the blanks on one side. */
export function removeWithSpacing(text: string, span: Span): Edit {
  const isLast = endsLine(text, span.end);
  const end = span.end + matchAt(text, span.end, /[ \t]*/y).length;
  if (!isLast) return { span: { ...span, end }, text: '' };
  if (startsLine(text, span.start)) {
    const lineEnd = end + matchAt(text, end, /\r\n?|\n/y).length;
    return { span: { ...span, start: lineStartAt(text, span.start), end: lineEnd }, text: '' };
  }
  let start = span.start;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return { span: { ...span, start, end }, text: '' };
}

/** Whole lines with the file's line ends. A leading tab in `lines` stands for one level of its indentation. */
export function renderLines(text: string, lines: readonly string[], indentation: string): string {
  const [unit, lineEnd] = [indentUnitOf(text), lineEndOf(text)];
  const render = (line: string) => indentation + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length));
  return lines.map((line) => (line && render(line)) + lineEnd).join('');
}

/** Puts lines above the span, indented like it; in front of it when it does not start its line. */
export function insertLinesBefore(text: string, span: Span, lines: readonly string[]): Edit {
  if (!startsLine(text, span.start)) return insertBefore(span, `${inline(lines)} `);
  const start = lineStartAt(text, span.start);
  return insertBefore({ ...span, start }, renderLines(text, lines, indentationAt(text, span.start)));
}

/** Puts lines below the span and its trailing comment, indented like it; right behind it when more code follows. */
export function insertLinesAfter(text: string, span: Span, lines: readonly string[]): Edit {
  const rest = matchAt(text, span.end, /[ \t;]*(?:\/\/.*|\/\*.*?\*\/[ \t]*)?(?:\r\n?|\n|$)/y);
  const isAtEndOfFile = span.end + rest.length === text.length && !/[\r\n]/.test(rest);
  if (!rest && !isAtEndOfFile) return insertAfter(span, ` ${inline(lines)}`);
  const rendered = renderLines(text, lines, indentationAt(text, span.start));
  const inserted = isAtEndOfFile ? lineEndOf(text) + rendered.trimEnd() : rendered;
  return insertAfter({ ...span, end: span.end + rest.length }, inserted);
}

function inline(lines: readonly string[]): string {
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}
