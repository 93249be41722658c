import type { Range } from '../jvm/excerpt.js';
import { DEEPEST_NESTING, tooDeep } from '../jvm/reader.js';

export interface Token extends Range {
  /** A string is `"`, and a bracketed group is its opening bracket. */
  text: string;
  /** Its column, when it is the first token on its line. */
  indentation?: number;
  /** What stands between a group's brackets. */
  inner?: Token[];
  /** The insides of a string. */
  parts?: StringPart[];
}

export type StringPart = Range & ({ isRaw: boolean } | { code: Token[] });

const WORD = String.raw`(?:[\p{L}_][\p{L}\p{N}_]*|\x60[^\x60\r\n]+\x60)`;
const TOKEN = new RegExp(
  [
    String.raw`(?:this|super|return|break|continue)@${WORD}`,
    String.raw`(?<![@:])${WORD}@`,
    WORD,
    String.raw`\d[\w]*(?:\.\d\w*)?`,
    String.raw`'(?:\\.[^'\r\n]*|[^'\r\n])'`,
    String.raw`\$*"(?:"")?|->|::|\?[.:]|[=!]==?|&&|\|\||\+\+|--|!!|\.\.<?|[^]`,
  ].join('|'),
  'uy',
);
const NAME = new RegExp(WORD, 'uy');
const BLANK = /(?:\s+|\/\/.*|^#!.*)*/y;
const COMMENT_EDGE = /\/\*|\*\//g;

export function isWord(token: Token | undefined): boolean {
  return token !== undefined && /^[\p{L}_`]/u.test(token.text);
}

/** The file's tokens, not yet grouped by brackets. */
export function tokenize(text: string): Token[] {
  return new Lexer(text).tokens(0);
}

class Lexer {
  private at = 0;

  constructor(private readonly text: string) {}

  /** Inside a string template (`depth` above 0), up to and without its closing brace. */
  tokens(depth: number): Token[] {
    if (depth > DEEPEST_NESTING) throw tooDeep();
    const tokens: Token[] = [];
    let braces = 0;
    for (let token = this.next(depth); token; token = this.next(depth)) {
      if (token.text === '{') braces++;
      if (token.text === '}' && braces-- === 0 && depth > 0) break;
      tokens.push(token);
    }
    return tokens;
  }

  private next(depth: number): Token | undefined {
    const previousEnd = this.at;
    this.skipBlanksAndComments();
    const start = this.at;
    const text = this.take(TOKEN);
    if (!text) return undefined;
    const gap = this.text.slice(previousEnd, start);
    const lineBreak = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r'));
    const indentation = lineBreak >= 0 || previousEnd === 0 ? gap.length - lineBreak - 1 : undefined;
    const parts = text.endsWith('"') ? this.stringParts(text, depth) : undefined;
    return { text: parts ? '"' : text, start, end: this.at, indentation, inner: undefined, parts };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  /** Kotlin's block comments nest. */
  private skipBlanksAndComments(): void {
    for (this.take(BLANK); this.text.startsWith('/*', this.at); this.take(BLANK)) {
      COMMENT_EDGE.lastIndex = this.at;
      let open = 0;
      do {
        const edge = COMMENT_EDGE.exec(this.text)?.[0];
        this.at = edge ? COMMENT_EDGE.lastIndex : this.text.length;
        open = edge ? open + (edge === '/*' ? 1 : -1) : 0;
      } while (open > 0);
    }
  }

  /** In `$$"..."` it takes two dollars to start a template. An unclosed string ends with its line. */
  private stringParts(opening: string, depth: number): StringPart[] {
    const isRaw = opening.endsWith('"""');
    const dollars = '$'.repeat(Math.max(1, opening.indexOf('"')));
    const stop = isRaw ? /"""(?!")|\$|$/g : /\\.|["$\r\n]|$/g;
    const parts: StringPart[] = [];
    for (let start = this.at; ;) {
      stop.lastIndex = this.at;
      const found = stop.exec(this.text) ?? { 0: '', index: this.text.length };
      const end = found.index;
      this.at = end + (/[\r\n]/.test(found[0]) ? 0 : found[0].length);
      if (found[0].startsWith('\\')) continue;
      if (found[0] !== '$') return [...parts, { start, end, isRaw }];
      const code = this.text.startsWith(dollars, end)
        ? this.template(end + dollars.length, depth)
        : undefined;
      if (!code) continue;
      parts.push({ start, end, isRaw }, { start: end, end: this.at, code });
      start = this.at;
    }
  }

  private template(start: number, depth: number): Token[] | undefined {
    if (this.text[start] === '{') {
      this.at = start + 1;
      return this.tokens(depth + 1);
    }
    NAME.lastIndex = start;
    const text = NAME.exec(this.text)?.[0];
    if (!text) return undefined;
    this.at = start + text.length;
    return [{ text, start, end: this.at }];
  }
}
