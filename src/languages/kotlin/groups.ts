import type { Range } from '../jvm/excerpt.js';
import { DEEPEST_NESTING, tooDeep } from '../jvm/reader.js';
import type { Token } from './lexer.js';

const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

interface Open {
  token: Token;
  inner: Token[];
  /** Of the statement that it belongs to. */
  indentation: number;
}

/**
 * Folds each bracketed stretch into one token. A lone parenthesis stays a plain token, and where braces do
 * not pair up, indentation tells which one is at fault.
 */
export function groupBrackets(tokens: Token[], onBroken: (range: Range) => void): Token[] {
  const count = (text: string) => tokens.filter((token) => token.text === text).length;
  let unclosed = count('{') - count('}');
  const top: Token[] = [];
  const open: Open[] = [];
  let indentation = 0;
  let previous: Token | undefined;
  const current = () => open.at(-1)?.inner ?? top;
  const innermostBrace = () => open.findLast((each) => each.token.text === '{');

  function close(group: Open, end: number): void {
    for (let last = open.pop(); last && last !== group; last = open.pop()) {
      for (const token of [last.token, ...last.inner]) current().push(token);
    }
    current().push({ ...group.token, end, inner: group.inner });
    indentation = group.indentation;
  }

  function closeUnfinished(brace: Open, isCutShort = false): void {
    const end = previous?.end ?? brace.token.end;
    onBroken({ start: isCutShort ? end : brace.token.start, end });
    close(brace, end);
    unclosed--;
  }

  for (const token of tokens) {
    const column = token.indentation;
    if (column !== undefined) {
      const isOutside = (brace: Open) => column + (token.text === '}' ? 1 : 0) <= brace.indentation;
      for (
        let brace = innermostBrace();
        unclosed > 0 && brace && isOutside(brace);
        brace = innermostBrace()
      ) {
        closeUnfinished(brace);
      }
      if (token.text !== ':' && previous?.text !== ',' && previous?.text !== ':') indentation = column;
    }
    const last = open.at(-1);
    const group = token.text === '}' ? innermostBrace() : last?.token.text === OPENERS[token.text] && last;
    const isSurplus = unclosed < 0 && token.text === '}' && (!group || (column ?? 0) > group.indentation);
    if (isSurplus) {
      unclosed++;
      onBroken(token);
    } else if (group) close(group, token.end);
    else if (!'([{'.includes(token.text)) current().push(token);
    else if (open.push({ token, inner: [], indentation }) > DEEPEST_NESTING) throw tooDeep();
    previous = token;
  }
  // A file that merely stops early is sound up to there.
  for (let brace = innermostBrace(); brace; brace = innermostBrace()) closeUnfinished(brace, true);
  return [...top, ...open.flatMap((each) => [each.token, ...each.inner])];
}
