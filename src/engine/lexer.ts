import type { Language } from '../model/declarations.js';

export type Syntax = Language | 'xml';

/** A comment or a literal. */
export interface Token {
  start: number;
  text: string;
  isComment: boolean;
}

const COMMENTS = [/\/\/.*/, /\/\*[^]*?(?:\*\/|$)/];
const QUOTED = [/"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/, /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'/];
const TEXT_BLOCK = /"""[^]*?(?<!\\)(?:\\\\)*"""/;
const TEMPLATE = /`[^`\\]*(?:\\[^][^`\\]*)*`/;
const REGULAR_EXPRESSION =
  /\/(?<=(?:[=(,:[!&|?>]|return)\s{0,80}\/)(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//;

const TOKENS: Record<Syntax, RegExp> = {
  java: anyOf(...COMMENTS, TEXT_BLOCK, ...QUOTED),
  kotlin: anyOf(...COMMENTS, /"""[^]*?"{3,}/, /`[^`\r\n]*`/, ...QUOTED),
  typescript: anyOf(...COMMENTS, TEMPLATE, REGULAR_EXPRESSION, ...QUOTED),
  xml: /<!--[^]*?-->/g,
};

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join('|'), 'g');
}

/** Tells comments and literals from code without a parser. Only templates nested in templates can mislead it. */
export function tokensOf(text: string, syntax: Syntax): Token[] {
  return [...text.matchAll(TOKENS[syntax])].map((match) => ({
    start: match.index,
    text: match[0],
    isComment: /^(\/[/*]|<!--)/.test(match[0]),
  }));
}

/** The text with its comments and literals turned into spaces, so that offsets still hold. */
export function codeOf(text: string, syntax: Syntax): string {
  return text.replace(TOKENS[syntax], (token) => ' '.repeat(token.length));
}
