import type { Reader } from '../jvm/reader.js';
import { isWord, type Token } from './lexer.js';
import { dottedNameAt, prefixAt, unquoted } from './prefixes.js';

/** Reads the package and imports, and gives the tokens after them. */
export function readHeader(reader: Reader, tokens: Token[]): Token[] {
  const prefixed = prefixAt(tokens, 0);
  let index = prefixed && isHeaderKeyword(tokens[prefixed.next]) ? prefixed.next : 0;
  while (isHeaderKeyword(tokens[index])) {
    let end = index + 1;
    const continues = (token: Token | undefined) =>
      token && (token.indentation === undefined || token.text === '.');
    while (continues(tokens[end]) && tokens[end - 1]?.text !== ';') end++;
    readStatement(reader, tokens.slice(index, end));
    index = end;
  }
  return tokens.slice(index);
}

function isHeaderKeyword(token: Token | undefined): boolean {
  return token?.text === 'package' || token?.text === 'import';
}

function readStatement(reader: Reader, tokens: Token[]): void {
  const span = reader.span({ start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 });
  const { name: path, next } = dottedNameAt(tokens, 1);
  const rest = tokens
    .slice(next)
    .map(({ text }) => text)
    .join(' ');
  const [matched, wildcard, alias] = /^(?:(\. \*)|as (.+?))?(?: ?;)?$/.exec(rest) ?? [];
  if (matched === undefined || !isWord(tokens[1])) reader.damage(span);
  else if (tokens[0]?.text === 'package')
    Object.assign(reader.file, { packageName: path, packageSpan: span });
  else if (wildcard) reader.file.imports.push({ from: path, name: '*', localName: '', span });
  else {
    const dot = path.lastIndexOf('.');
    const name = path.slice(dot + 1);
    reader.file.imports.push({
      from: path.slice(0, Math.max(dot, 0)),
      name,
      localName: unquoted(alias ?? name),
      span,
    });
  }
}
