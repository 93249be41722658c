import type { Reader } from '../jvm/reader.js';
import { COMMENT, codeOnly } from './lexical.js';

const TRIVIA = new RegExp(String.raw`[\s;]+|${COMMENT}`, 'y');
const PLAIN_STATEMENT = /(package|import) (static )?([\w$.]+\*?);/y;
/** Also with comments and line breaks in it, or half typed. */
const ANY_STATEMENT =
  /(package|import)\b\s*(?:(static|module)\s+(?!\.))?([^\s.;]+(?:\s*\.\s*(?!import\b)[^\s.;]+)*)?[ \t.]*(\s*;)?/y;
const LONGEST_STATEMENT = 2000;

/** Reads the package and imports, which need no parser, and gives the offset where they end. */
export function readHeader(reader: Reader, text: string): number {
  let at = 0;
  for (;;) {
    for (TRIVIA.lastIndex = at; TRIVIA.test(text);) at = TRIVIA.lastIndex;
    PLAIN_STATEMENT.lastIndex = at;
    ANY_STATEMENT.lastIndex = 0;
    const found =
      PLAIN_STATEMENT.exec(text) ??
      (text.startsWith('import', at) || text.startsWith('package', at)
        ? ANY_STATEMENT.exec(codeOnly(text.slice(at, at + LONGEST_STATEMENT)))
        : null);
    if (!found) return at;
    const [statement, keyword, modifier, name] = found;
    const range = { start: at, end: (at += statement.length) };
    if (!name || !statement.endsWith(';')) reader.damage(range);
    if (!name || modifier === 'module') continue;
    const path = name.replace(/\s/g, '');
    if (keyword === 'package') {
      reader.file.packageName = path;
      reader.file.packageSpan = reader.span(range);
      continue;
    }
    const dot = path.lastIndexOf('.');
    const imported = path.slice(dot + 1);
    reader.file.imports.push({
      from: path.slice(0, Math.max(dot, 0)),
      name: imported,
      localName: imported === '*' ? '' : imported,
      isStatic: modifier !== undefined,
      span: reader.span(range),
    });
  }
}
