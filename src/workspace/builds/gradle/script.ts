import type { Span } from '../../../model/span.js';
import type { Disk } from '../../files/disk.js';
import { conflictIn, partlyRead } from '../../formats/damage.js';

/** A Groovy or Kotlin statement: `head`, or `head { body }`. Comments are blanked out. */
export interface Statement {
  head: string;
  body: Statement[];
  span: Span;
}

export interface Script {
  statements: Statement[];
  isWhole: boolean;
}

const MAX_DEPTH = 100;
const COMMENT = String.raw`//[^\r\n]*|/\*[^]*?(?:\*/|$)`;
const STRING = [
  String.raw`"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`,
  String.raw`"(?:\\.|\$\{[^{}\r\n]*\}|\$(?!\{[^{}\r\n]*\})|[^"\\$\r\n])*"`,
  String.raw`'(?:\\.|[^'\\\r\n])*'`,
  String.raw`(?<=[~(,=] ?)/(?![/*])(?:\\.|[^/\\\r\n])+/`,
].join('|');
const COMMENT_OR_STRING = new RegExp(`(${COMMENT})|${STRING}`, 'g');
const UNFINISHED = /[,+=:.&|]$/;
const MAX_LOOKAHEAD = 200;

export function readScript(disk: Disk, file: string): Script {
  const text = disk.textOf(file);
  if (text === undefined) return { statements: [], isWhole: false };
  const code = text.replace(COMMENT_OR_STRING, (it, comment) => (comment ? ' '.repeat(it.length) : it));
  const { statements, damage } = split(code, file);
  const offset = damage ?? conflictIn(code);
  if (offset !== undefined)
    disk.skip(file, partlyRead(text, offset, 'an unmatched or too deeply nested bracket'));
  return { statements, isWhole: offset === undefined };
}

/** Splits at a separator that stands outside strings and brackets. */
export function splitAt(separator: ',' | '+', code: string): string[] {
  if (!code.includes(separator)) return code.trim() ? [code.trim()] : [];
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of withoutStrings(code).matchAll(/[()[\]{},+]/g)) {
    if ('([{'.includes(mark)) depth++;
    else if (')]}'.includes(mark)) depth--;
    else if (mark === separator && depth === 0) {
      parts.push(code.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, code.slice(start)].map((it) => it.trim()).filter(Boolean);
}

/** Reads `name(a, b)` and Groovy's `name a, b`. */
export function callIn(code: string): { name: string; args: string[] } | undefined {
  const [, name, rest = ''] = /^["']?([\w.]+)["']?(?=[\s("']|$)\s*([^]*)$/.exec(code) ?? [];
  if (!name) return undefined;
  return { name, args: splitAt(',', rest.startsWith('(') && rest.endsWith(')') ? rest.slice(1, -1) : rest) };
}

export function quotedIn(code: string): string[] {
  return [...code.matchAll(/"([^"\r\n]*)"|'([^'\r\n]*)'/g)].map((it) => it[1] ?? it[2] ?? '');
}

/** The statement with all that its block holds, on one line. */
export function wholeText({ head, body }: Statement): string {
  return [head, ...body.map(wholeText)].join(' ');
}

function withoutStrings(code: string): string {
  return code.replace(COMMENT_OR_STRING, (it) => '_'.repeat(it.length));
}

/** `damage` is the offset of the first bracket that has no partner. */
function split(code: string, file: string): { statements: Statement[]; damage?: number } {
  const statements: Statement[] = [];
  const blocks: Statement[] = [];
  const brackets: number[] = [];
  let start = 0;
  let damage: number | undefined;

  function finish(end: number, opensBlock = false): void {
    const written = code.slice(start, end).trimEnd();
    const head = written.trimStart();
    const span = { file, start: start + written.length - head.length, end: start + written.length };
    const statement = { head, body: [], span };
    if (head || opensBlock) (blocks.at(-1)?.body ?? statements).push(statement);
    if (opensBlock) blocks.push(statement);
    start = end + 1;
  }

  function continuesAfter(index: number): boolean {
    const before = code.slice(Math.max(start, index - MAX_LOOKAHEAD), index).trimEnd();
    return UNFINISHED.test(before) || /^\s*[.{]/.test(code.slice(index, index + MAX_LOOKAHEAD));
  }

  for (const { 0: mark, index } of withoutStrings(code).matchAll(/[()[\]{};\r\n]/g)) {
    if (blocks.length + brackets.length > MAX_DEPTH) return { statements, damage: index };
    if ('(['.includes(mark) || (mark === '{' && brackets.length > 0)) brackets.push(index);
    else if (')]}'.includes(mark) && brackets.length > 0) brackets.pop();
    else if (')]'.includes(mark)) damage ??= index;
    else if (brackets.length > 0) continue;
    else if (mark === '{') finish(index, true);
    else if (mark === '}') {
      finish(index);
      if (!blocks.pop()) damage ??= index;
    } else if (mark === ';' || !continuesAfter(index)) finish(index);
  }
  finish(code.length);
  return { statements, damage: damage ?? brackets[0] ?? blocks.at(-1)?.span.start };
}
