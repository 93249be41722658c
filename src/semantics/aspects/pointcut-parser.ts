import { executionPattern, namedType, typePattern } from './pattern-parser.js';
import { isExact, type NamePattern, type WrittenPointcut } from './pointcut.js';
import { PointcutSyntaxError, Tokens } from './tokens.js';

/** AspectJ has them; Spring's proxies do not. */
const WEAVING_ONLY = new Set(
  `call get set initialization preinitialization staticinitialization handler adviceexecution withincode cflow
   cflowbelow if @this @withincode`.split(/\s+/),
);

export type ParsedPointcut = { pointcut: WrittenPointcut; ignoredTail?: string } | { error: string };

export function parsePointcut(expression: string): ParsedPointcut {
  try {
    const tokens = new Tokens(expression);
    const parsed = pointcut(tokens);
    // AspectJ stops reading where the expression seems complete, and says nothing about the rest.
    if (tokens.peek() === '|') tokens.fail('`||`');
    let ignoredTail = '';
    while (tokens.peek()) ignoredTail += tokens.next();
    return { pointcut: parsed, ignoredTail: /^\)*$/.test(ignoredTail) ? undefined : ignoredTail };
  } catch (error) {
    if (error instanceof PointcutSyntaxError) return { error: error.message };
    throw error;
  }
}

function pointcut(tokens: Tokens): WrittenPointcut {
  return tokens.combination(() => operand(tokens));
}

function operand(tokens: Tokens): WrittenPointcut {
  return tokens.nested(() => {
    if (tokens.accept('!')) return { kind: 'not', part: operand(tokens) };
    if (tokens.accept('(')) return closed(tokens, pointcut(tokens));
    const designator = (tokens.accept('@') ? '@' : '') + tokens.name('a designator such as `execution`');
    tokens.expect('(');
    return argumentsOf(designator, tokens);
  });
}

function argumentsOf(kind: string, tokens: Tokens): WrittenPointcut {
  switch (kind) {
    case 'execution':
      return closed(tokens, executionPattern(tokens));
    case 'within':
      return closed(tokens, { kind, type: typePattern(tokens) });
    case 'this':
    case 'target':
    case '@annotation':
    case '@within':
    case '@target':
      return closed(tokens, { kind, type: exactType(kind, tokens, kind.startsWith('@') ? [] : ['*']) });
    case 'args':
    case '@args':
      return { kind, types: tokens.list(() => exactType(kind, tokens, ['*', '..']), ')') };
    case 'bean':
      return { kind, name: tokens.skipToClose() };
  }
  if (WEAVING_ONLY.has(kind)) {
    tokens.skipToClose();
    return { kind: 'unsupported', designator: kind };
  }
  const holdsSignature = tokens.peek() === '*' && ![',', ')'].includes(tokens.peek(1));
  if (kind.startsWith('@') || !isExact(kind) || holdsSignature)
    throw new PointcutSyntaxError(`\`${kind}\` is no designator`);
  return { kind: 'reference', name: kind, args: tokens.list(() => namedType(tokens), ')') };
}

function exactType(designator: string, tokens: Tokens, wildcards: string[]): NamePattern {
  const type = namedType(tokens);
  if (isExact(type.name) || wildcards.includes(type.name)) return type;
  throw new PointcutSyntaxError(`\`${designator}\` takes an exact type, not \`${type.name}\``);
}

function closed<T>(tokens: Tokens, value: T): T {
  tokens.expect(')');
  return value;
}
