import type { Mask, Range } from '../jvm/excerpt.js';
import { DEEPEST_NESTING, tooDeep } from '../jvm/reader.js';
import { skipOpaque } from './lexical.js';

/** A declaration as the scanner sees it, before any parse. */
export interface Chunk extends Range {
  /** Where its annotations and header end: at a type's `{`, otherwise at `end`. */
  headerEnd: number;
  /** The declarations inside a type. */
  members?: Chunk[];
  isEnumConstants?: boolean;
}

export interface Outline {
  /** Leave out comments and method bodies, which are most of a file and mostly never asked about. */
  masks: Mask[];
  chunks: Chunk[];
  /** Where the hidden bodies start. */
  bodies: Set<number>;
  /** Bodies whose brackets do not pair up, and the end of a file that lacks a `}`. */
  broken: Range[];
}

/** Finds the declarations of a Java file by its punctuation alone. */
export function outlineOf(text: string, start: number): Outline {
  const byBraces = new Scanner(text, start, false).scan();
  return byBraces.isBalanced ? byBraces.outline : new Scanner(text, start, true).scan().outline;
}

const MEMBER_TOKEN =
  /[{}();="'/]|(?<![\w$.])(?:class|interface|enum|record(?=\s+[^\s(=;,]+\s*[(<]))(?![\w$])/g;
const BODY_TOKEN = /[{}()"'/]/g;
/** What stands before the `{` of an annotation's array value. */
const BEFORE_ARRAY = /(?:[(=,]|\)\s*default)$/;

class Scanner {
  private readonly outline: Outline = { masks: [], chunks: [], bodies: new Set(), broken: [] };
  private isBalanced = true;

  /** Half-typed code may lack a brace; with `trustsIndentation` a body ends where its layout says. */
  constructor(
    private readonly text: string,
    private at: number,
    private readonly trustsIndentation: boolean,
  ) {}

  scan(): { outline: Outline; isBalanced: boolean } {
    for (;;) {
      this.outline.chunks = this.outline.chunks.concat(this.members(0, false));
      if (this.at >= this.text.length) return { outline: this.outline, isBalanced: this.isBalanced };
      this.leaveOut({ start: this.at, end: ++this.at }, ' ');
    }
  }

  private leaveOut(range: Range, text: string): void {
    this.isBalanced = false;
    this.outline.masks.push({ ...range, text });
    this.outline.broken.push(range);
  }

  /** Stops at the `}` that ends them. */
  private members(depth: number, isEnum: boolean): Chunk[] {
    if (depth > DEEPEST_NESTING) throw tooDeep();
    const chunks: Chunk[] = [];
    while (this.skipTrivia() && this.text[this.at] !== '}') {
      chunks.push(this.member(depth, isEnum && chunks.length === 0));
    }
    return chunks;
  }

  private skipTrivia(): boolean {
    const { text } = this;
    const start = this.at;
    for (;;) {
      while (text.charCodeAt(this.at) <= 32) this.at++;
      const end = text[this.at] === '/' ? skipOpaque(text, this.at) : this.at;
      if (end <= this.at + 1) break;
      this.at = end;
    }
    if (this.at > start + 1) this.outline.masks.push({ start, end: this.at, text: ' ' });
    return this.at < text.length;
  }

  private member(depth: number, isEnumConstants: boolean): Chunk {
    const { text } = this;
    const start = this.at;
    const chunk = (): Chunk => ({ start, end: this.at, headerEnd: this.at, isEnumConstants });
    let inValue = isEnumConstants;
    let parentheses = 0;
    let keyword: string | undefined;
    let codeEnd = start;
    for (let from = this.at, token = this.nextToken(); token; from = this.at, token = this.nextToken()) {
      const tokenStart = this.at - token.length;
      codeEnd = this.endOfCode(from, tokenStart) ?? codeEnd;
      if (token === ';') return chunk();
      if (token === '}') {
        this.at--;
        return chunk();
      }
      if (token === '{') {
        const isValue = inValue || BEFORE_ARRAY.test(text.slice(Math.max(start, codeEnd - 20), codeEnd));
        if (isValue) this.at = this.closingBrace(tokenStart).end;
        else if (keyword) return this.type(start, depth, keyword === 'enum');
        else {
          this.hideBody(start, tokenStart);
          return chunk();
        }
      } else if (token === '(') {
        if (++parentheses > DEEPEST_NESTING) throw tooDeep();
      } else if (token === ')') parentheses--;
      else if (token === '=') inValue ||= parentheses === 0;
      else if (token.length > 1) keyword = token;
      else this.at = skipOpaque(text, tokenStart);
      if (token !== '/') codeEnd = this.at;
    }
    return chunk();
  }

  private endOfCode(from: number, to: number): number | undefined {
    let end = to;
    while (end > from && this.text.charCodeAt(end - 1) <= 32) end--;
    return end > from ? end : undefined;
  }

  private nextToken(): string | undefined {
    MEMBER_TOKEN.lastIndex = this.at;
    const token = MEMBER_TOKEN.exec(this.text)?.[0];
    this.at = token ? MEMBER_TOKEN.lastIndex : this.text.length;
    return token;
  }

  private type(start: number, depth: number, isEnum: boolean): Chunk {
    const headerEnd = this.at - 1;
    const members = this.members(depth + 1, isEnum);
    if (this.at < this.text.length) this.at++;
    else this.leaveOut({ start: this.at, end: this.at }, '}');
    return { start, end: this.at, headerEnd, members };
  }

  private hideBody(memberStart: number, open: number): void {
    const byBraces = this.closingBrace(open);
    const end = this.trustsIndentation
      ? this.endByIndentation(memberStart, open, byBraces.end)
      : byBraces.end;
    this.outline.masks.push({ start: open, end, text: '{}' });
    this.outline.bodies.add(open);
    if (end !== byBraces.end || !byBraces.isSound) this.outline.broken.push({ start: open, end });
    this.at = end;
  }

  private closingBrace(open: number): { end: number; isSound: boolean } {
    const { text } = this;
    let braces = 0;
    let parentheses = 0;
    BODY_TOKEN.lastIndex = open;
    while (BODY_TOKEN.test(text)) {
      const at = BODY_TOKEN.lastIndex - 1;
      const token = text[at];
      if (token === '{') braces++;
      else if (token === '(') parentheses++;
      else if (token === ')') parentheses--;
      else if (token !== '}') BODY_TOKEN.lastIndex = skipOpaque(text, at);
      else if (--braces === 0) return { end: at + 1, isSound: parentheses === 0 };
      if (braces + parentheses > DEEPEST_NESTING) throw tooDeep();
    }
    this.isBalanced = false;
    return { end: text.length, isSound: false };
  }

  /** The body ends with the first line that is indented no further than its header. */
  private endByIndentation(memberStart: number, open: number, byBraces: number): number {
    const { text } = this;
    const indentation =
      memberStart - Math.max(text.lastIndexOf('\n', memberStart), text.lastIndexOf('\r', memberStart)) - 1;
    const outdented = new RegExp(String.raw`(?:\r\n?|\n)([ \t]{0,${indentation}})(?!//)(\S)`, 'g');
    outdented.lastIndex = open;
    const found = outdented.exec(text);
    const isOneLine = !/[\r\n]/.test(text.slice(open, byBraces));
    if (!found || isOneLine) return byBraces;
    if (found[2] === '}' && found[1]?.length === indentation) return outdented.lastIndex;
    return Math.min(found.index, byBraces);
  }
}
