import type { Range } from '../jvm/excerpt.js';
import { isWord, type Token } from './lexer.js';

export const MODIFIERS = new Set(
  `public private protected internal abstract final open override lateinit const enum sealed annotation data inner
  value tailrec operator infix inline external suspend expect actual vararg noinline crossinline`.split(
    /\s+/,
  ),
);
export const DECLARATION_KEYWORDS = new Set(
  'fun val var class interface object typealias constructor companion'.split(' '),
);
const ALSO_BEFORE_NAMES = new Set(['vararg', 'noinline', 'crossinline', 'suspend']);

export interface WrittenAnnotation extends Range {
  name: string;
  useSite?: string;
  args?: Token;
}

/** The annotations and modifiers in front of a declaration, parameter, type or expression. */
export interface Prefix {
  start: number;
  annotations: WrittenAnnotation[];
  modifiers: Token[];
}

export function unquoted(name: string): string {
  return name.replaceAll('`', '');
}

/** The prefix that starts at `index`, and the index of the token that it belongs to. */
export function prefixAt(tokens: Token[], index: number): { prefix: Prefix; next: number } | undefined {
  const prefix: Prefix = { start: tokens[index]?.start ?? 0, annotations: [], modifiers: [] };
  let next = index;
  for (let token = tokens[next]; token; token = tokens[next]) {
    const annotated = token.text === '@' ? readAnnotations(tokens, next, prefix.annotations) : undefined;
    if (annotated) next = annotated;
    else if (isContextClause(tokens, next)) next += 2;
    else if (isModifier(tokens, next)) {
      prefix.modifiers.push(token);
      next++;
    } else return next > index ? { prefix, next } : undefined;
  }
  return undefined;
}

/** Modifiers are soft keywords: `value` and `data` are mostly names. */
function isModifier(tokens: Token[], index: number): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!token || !after || !MODIFIERS.has(token.text)) return false;
  if (before && /^(?:[=.:,]|\?[.:]|::|->|va[lr]|fun)$/.test(before.text) && after.indentation !== undefined)
    return false;
  if (after.indentation !== undefined && token.indentation === undefined) return isModifierRun(tokens, index);
  if (ALSO_BEFORE_NAMES.has(token.text) && isWord(after)) return true;
  if (token.text === 'suspend' && after.text === '(') return before?.text !== 'fun' && before?.text !== '.';
  return (
    after.text === '@' ||
    MODIFIERS.has(after.text) ||
    DECLARATION_KEYWORDS.has(after.text) ||
    /^[gs]et$/.test(after.text)
  );
}

/** A word that ends its line is a modifier only if the line holds nothing else. */
function isModifierRun(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1];
  return (
    !!before &&
    MODIFIERS.has(before.text) &&
    (before.indentation !== undefined || isModifierRun(tokens, index - 1))
  );
}

function isContextClause(tokens: Token[], index: number): boolean {
  const [word, list, after] = [tokens[index], tokens[index + 1], tokens[index + 2]];
  if (word?.text !== 'context' || list?.text !== '(' || !after || tokens[index - 1]?.text === '.')
    return false;
  const isParameterList = list.inner?.every((token) => isWord(token) || /^[:,.<>?*@]$/.test(token.text));
  const declares = after.text === '@' || MODIFIERS.has(after.text) || DECLARATION_KEYWORDS.has(after.text);
  return (
    !!isParameterList && (after.indentation === undefined ? after.text === '(' || isWord(after) : declares)
  );
}

/** `@A`, `@get:A(...)` or `@get:[A B]`. Gives the index after it. */
function readAnnotations(tokens: Token[], at: number, into: WrittenAnnotation[]): number | undefined {
  const hasSite = tokens[at + 2]?.text === ':' && /^[a-z]+$/.test(tokens[at + 1]?.text ?? '');
  const useSite = hasSite ? tokens[at + 1]?.text : undefined;
  const index = at + (hasSite ? 3 : 1);
  const group = tokens[index]?.text === '[' ? tokens[index].inner : undefined;
  if (!group) {
    const found = readOne(tokens, index);
    if (found) into.push({ ...found.annotation, useSite, start: tokens[at]?.start ?? 0 });
    return found?.next;
  }
  for (let found = readOne(group, 0); found; found = readOne(group, found.next)) {
    into.push({ ...found.annotation, useSite });
  }
  return index + 1;
}

function readOne(
  tokens: Token[],
  index: number,
): { annotation: WrittenAnnotation; next: number } | undefined {
  const first = tokens[index];
  if (!first || !isWord(first) || DECLARATION_KEYWORDS.has(first.text)) return undefined;
  const { name, next } = dottedNameAt(tokens, index);
  const [last = first, following] = [tokens[next - 1], tokens[next]];
  // After a space, `(` may start a function type or a parenthesised expression.
  const isArguments =
    following?.text === '(' &&
    (following.start === last.end ||
      (following.indentation === undefined && tokens[next + 1]?.text !== '->'));
  const args = isArguments && following.inner ? following : undefined;
  if (isArguments && !args) return undefined;
  return {
    annotation: { name, args, start: first.start, end: (args ?? last).end },
    next: args ? next + 1 : next,
  };
}

export function dottedNameAt(tokens: Token[], index: number): { name: string; next: number } {
  let name = tokens[index]?.text ?? '';
  let next = index + 1;
  for (; tokens[next]?.text === '.' && isWord(tokens[next + 1]); next += 2)
    name += `.${tokens[next + 1]?.text}`;
  return { name: unquoted(name), next };
}
