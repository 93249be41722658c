import type { Combined } from './pointcut.js';

export class PointcutSyntaxError extends Error {}

/** Far beyond any written pointcut, and well within the stack. */
const MAX_NESTING = 200;

const TOKEN = /\/\*[^]*?\*\/|\/\/.*|"[^"]*"|&&|\|\||[\p{L}\p{N}_$*.]+|\S/gu;

/** A cursor over a pointcut's tokens. A dotted name with its wildcards is one token. */
export class Tokens {
  private readonly tokens: string[];
  private position = 0;
  private nesting = 0;

  constructor(expression: string) {
    const symbolic = expression
      .replaceAll(' and ', ' && ')
      .replaceAll(' or ', ' || ')
      .replaceAll(' not ', ' ! ');
    this.tokens = (symbolic.match(TOKEN) ?? []).filter((token) => !/^\/[*/]/.test(token));
  }

  peek(ahead = 0): string {
    return this.tokens[this.position + ahead] ?? '';
  }

  next(): string {
    return this.tokens[this.position++] ?? '';
  }

  accept(token: string): boolean {
    return this.peek() === token && this.next() === token;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail(`\`${token}\``);
  }

  isAtName(): boolean {
    return /^[\p{L}\p{N}_$*.]/u.test(this.peek());
  }

  name(expected: string): string {
    if (!this.isAtName()) this.fail(expected);
    return this.next();
  }

  fail(expected: string): never {
    const found = this.peek() ? `at \`${this.peek()}\`` : 'at the end';
    throw new PointcutSyntaxError(`${expected} is expected ${found}`);
  }

  /** Up to and including the `)` that closes an `(` just read. */
  skipToClose(): string {
    let skipped = '';
    for (let depth = 1; ;) {
      if (!this.peek()) this.fail('`)`');
      const token = this.next();
      depth += token === '(' ? 1 : token === ')' ? -1 : 0;
      if (depth === 0) return skipped;
      skipped += token;
    }
  }

  /** A comma-separated list, up to and including `close`. */
  list<T>(item: () => T, close: string): T[] {
    if (this.accept(close)) return [];
    const items = [item()];
    while (this.accept(',')) items.push(item());
    this.expect(close);
    return items;
  }

  /** Operands joined by `&&` and `||`. */
  combination<Leaf>(operand: () => Combined<Leaf>): Combined<Leaf> {
    const joined = (kind: 'and' | 'or', operator: string, part: () => Combined<Leaf>): Combined<Leaf> => {
      const parts = [part()];
      while (this.accept(operator)) parts.push(part());
      return parts.length > 1 ? { kind, parts } : (parts[0] as Combined<Leaf>);
    };
    return joined('or', '||', () => joined('and', '&&', operand));
  }

  nested<T>(read: () => T): T {
    if (++this.nesting > MAX_NESTING) throw new PointcutSyntaxError(`it nests more than ${MAX_NESTING} deep`);
    const result = read();
    this.nesting--;
    return result;
  }
}
