import type { Mask } from '../jvm/excerpt.js';
import { isWord, type Token } from './lexer.js';
import { DECLARATION_KEYWORDS, MODIFIERS, prefixAt, type Prefix } from './prefixes.js';

/**
 * What the parser is not shown, by the offset at which the reader will look for it. The grammar often
 * misreads these without any error: an annotated class as an expression, `f<T>(x)` as two comparisons.
 */
export interface Hidden {
  /** Braces and strings, by their end. Each is parsed on its own, which also keeps an error inside it. */
  groups: Map<number, Token>;
  /** By the start of what they stand before. */
  prefixes: Map<number, Prefix>;
  /** From `<` to `>`, by the end of the name before them. */
  typeArguments: Map<number, Token[]>;
  /** The ends of the supertypes that `by` follows. */
  delegations: Set<number>;
}

export type Setting = 'statements' | 'when' | 'list';

/** Words that the grammar's scanner takes for keywords wherever they stand. */
const MISREAD =
  /^(?:dynamic|import|(?:else|in|is|as|by|get|set|where|constructor)[_\d].*|(?:break|continue)@.*)$/;
const ENDS_VALUE = /^[\p{L}\p{N}_`"'([{]|^(?:!!|\+\+|--)$/u;
const TAKES_OPERAND = /^(?:else|in|is|as|throw|return|do|by)$/;

export function masksOf(tokens: Token[], setting: Setting, hidden: Hidden, masks: Mask[] = []): Mask[] {
  let isInHeader = false;
  for (let index = 0; index < tokens.length; index++) {
    const [before, token] = [tokens[index - 1], tokens[index] as Token];
    const prefixed =
      token.text === '@' || token.text === 'context' || MODIFIERS.has(token.text)
        ? prefixAt(tokens, index)
        : undefined;
    const subject = tokens[prefixed?.next ?? index] as Token;
    const gap = isInHeader && subject.text === 'constructor' ? ' ' : gapBefore(tokens, index, setting);
    if (before && (gap.length > 1 || token.start > before.end))
      masks.push({ start: before.end, end: token.start, text: gap });
    if (prefixed) {
      hidden.prefixes.set(subject.start, prefixed.prefix);
      masks.push({ start: token.start, end: subject.start, text: subject.text === 'set' ? '\n' : ' ' });
      index = prefixed.next;
    }
    if (/^(?:class|interface|object)$/.test(subject.text)) isInHeader = before?.text !== '::';
    else if (/^(?:[{;]|fun|va[lr])$/.test(subject.text)) isInHeader = false;

    const end =
      isInHeader && subject.text === 'by' ? endOfDelegate(tokens, index) : endOfTypeArguments(tokens, index);
    if (end !== undefined && before) {
      if (subject.text === 'by') hidden.delegations.add(before.end);
      else hidden.typeArguments.set(before.end, tokens.slice(index, end + 1));
      masks.push({ start: subject.start, end: (tokens[end] as Token).end, text: '' });
      index = end;
      continue;
    }
    const text = standInFor(tokens, index, setting, prefixed !== undefined);
    if (text !== undefined) masks.push({ start: subject.start, end: subject.end, text });
    else if (subject.inner) maskList(subject, subject.inner, hidden, masks);
    if (subject.text === '{' || subject.parts) hidden.groups.set(subject.end, subject);
  }
  return masks;
}

function maskList(group: Token, inner: Token[], hidden: Hidden, masks: Mask[]): void {
  masks.push({ start: group.start + 1, end: inner[0]?.start ?? group.end - 1, text: '' });
  masksOf(inner, 'list', hidden, masks);
  const last = inner.at(-1);
  if (last) masks.push({ start: last.end, end: group.end - 1, text: '' });
}

/** Says outright what a line break means where the grammar guesses wrong. */
function gapBefore(tokens: Token[], index: number, setting: Setting): string {
  const [before, token] = [tokens[index - 1], tokens[index]];
  if (!before || token?.indentation === undefined || setting === 'list') return ' ';
  const keyword = before.text === '(' ? tokens[index - 2]?.text : undefined;
  if (keyword === 'for' || keyword === 'if') return ' ';
  const startsAnew =
    /^(?:[[*+-]|::)$/.test(token.text) || (setting === 'when' && /^(?:in|is|!)$/.test(token.text));
  return startsAnew && endsValue(before) ? ';\n' : '\n';
}

export function endsValue(token: Token): boolean {
  return ENDS_VALUE.test(token.text) && !TAKES_OPERAND.test(token.text);
}

/** Names are read back from the source, so `x` can stand for any. */
function standInFor(
  tokens: Token[],
  index: number,
  setting: Setting,
  hasPrefix: boolean,
): string | undefined {
  const [{ text, inner }, after] = [tokens[index] as Token, tokens[index + 1]];
  if (text === '{') return '{}';
  // The grammar allows no loop as a branch of `if`, but `if` has the same shape.
  if ((text === 'while' || text === 'for') && isBranch(tokens, index)) return 'if';
  if (text === '"') return '""';
  if (text === '[' && inner?.length === 0) return 'x';
  if (text === ',') return !after || after.text === '>' ? '' : undefined;
  if (text.length > 1 && text.endsWith('@')) return '';
  if (text === 'get' || text === 'set') return isAccessor(tokens, index, hasPrefix) ? undefined : 'x';
  if (text === 'where' || text === 'by')
    return after && (isWord(after) || after.text === '::') ? undefined : byAsName(tokens, index);
  if (text === 'constructor') return after?.text === '(' && tokens[index - 1]?.text !== '.' ? undefined : 'x';
  if (setting === 'when' && isGuard(tokens, index)) return tokens[index - 1]?.text === 'else' ? '' : ',';
  if (setting === 'when' && text === 'else' && isGuard(tokens, index + 1)) return '';
  return MODIFIERS.has(text) || MISREAD.test(text) ? 'x' : undefined;
}

function isBranch(tokens: Token[], index: number): boolean {
  return (
    tokens[index - 1]?.text === 'else' ||
    (tokens[index - 1]?.text === '(' && tokens[index - 2]?.text === 'if')
  );
}

/** A delegate may start with a bracket, as in `val a by (b ?: c)`. */
function byAsName(tokens: Token[], index: number): string | undefined {
  const [before, token] = [tokens[index - 1], tokens[index]];
  const followsName =
    before && token?.indentation === undefined && (endsValue(before) || /^[>?]$/.test(before.text));
  return token?.text === 'by' && followsName && !DECLARATION_KEYWORDS.has(before.text) ? undefined : 'x';
}

function isAccessor(tokens: Token[], index: number, hasPrefix: boolean): boolean {
  const [before, token, list, after] = [-1, 0, 1, 2].map((offset) => tokens[index + offset]);
  if (list?.text !== '(') return hasPrefix && list?.text !== ':';
  if (!before || /^(?:\??\.|::|fun|=|->)$/.test(before.text) || !/^[{=:]$/.test(after?.text ?? ''))
    return false;
  if (token?.text === 'get') return list.inner?.length === 0;
  return list.inner?.length === 1
    ? isWord(list.inner[0])
    : !!list.inner?.some(({ text }) => text === ':' || text === '@');
}

/** The `if` of `is Cat if hungry ->`. */
function isGuard(tokens: Token[], index: number): boolean {
  if (tokens[index]?.text !== 'if') return false;
  let start = index;
  while (start > 0 && tokens[start]?.indentation === undefined && tokens[start - 1]?.text !== ';') {
    if (tokens[--start]?.text === '->') return false;
  }
  let end = index + 1;
  while (tokens[end] && tokens[end]?.indentation === undefined && tokens[end]?.text !== '->') end++;
  return start < index && tokens[end]?.text === '->';
}

function endOfDelegate(tokens: Token[], by: number): number {
  let end = by + 1;
  const ends = (token: Token | undefined) =>
    !token || /^(?:[,{;]|where)$/.test(token.text) || (token.indentation !== undefined && token.text !== '.');
  while (!ends(tokens[end + 1])) end = endOfTypeArguments(tokens, end + 1) ?? end + 1;
  return Math.min(end, tokens.length - 1);
}

/** The `>` of the type arguments that start here, when a call's `(` or `{` follows them. */
function endOfTypeArguments(tokens: Token[], start: number): number | undefined {
  const [keyword, name] = [tokens[start - 2], tokens[start - 1]];
  if (tokens[start]?.text !== '<' || !name || !isWord(name) || DECLARATION_KEYWORDS.has(name.text))
    return undefined;
  if (keyword?.text === 'class' || keyword?.text === 'interface') return undefined;
  let depth = 0;
  for (let index = start, token = tokens[index]; token; token = tokens[++index]) {
    if (token.text === '<') depth++;
    else if (token.text === '>') depth--;
    else if (!isWord(token) && !/^(?:[.,?*(@&]|\?\.|->)$/.test(token.text)) return undefined;
    if (depth === 0) return /^(?:[({]|::|.+@)$/.test(tokens[index + 1]?.text ?? '') ? index : undefined;
  }
  return undefined;
}
