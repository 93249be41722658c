import {
  type AnnotationPattern,
  type Execution,
  namePattern,
  type NamePattern,
  type TypePattern,
} from './pointcut.js';
import { PointcutSyntaxError, type Tokens } from './tokens.js';

const MODIFIERS = new Set(
  'public protected private static final abstract synchronized native strictfp transient volatile'.split(' '),
);

export function typePattern(tokens: Tokens): TypePattern {
  return tokens.combination(() => typeOperand(tokens));
}

function typeOperand(tokens: Tokens): TypePattern {
  return tokens.nested(() => {
    const annotations = annotationPatterns(tokens);
    const isParenthesised = tokens.peek() === '(';
    const type = bareType(tokens);
    return annotations.length > 0 ? { kind: 'annotated', annotations, type, isParenthesised } : type;
  });
}

function bareType(tokens: Tokens): TypePattern {
  if (tokens.accept('!')) return { kind: 'not', part: typeOperand(tokens) };
  if (!tokens.accept('(')) return namedType(tokens);
  const inner = typePattern(tokens);
  tokens.expect(')');
  return inner;
}

export function namedType(tokens: Tokens): NamePattern {
  const name = tokens.name('a type');
  const pattern = namePattern(name.replace(/(?<=[^.])\.\.\.$/, ''));
  if (pattern.name !== '..' && /^\.|\.\.\.|\.$/.test(pattern.name)) {
    throw new PointcutSyntaxError(`\`${name}\` has a dot too many, or lacks a \`*\``);
  }
  if (tokens.accept('<')) pattern.args = tokens.list(() => typeArgument(tokens), '>');
  pattern.withSubtypes = tokens.accept('+');
  for (; tokens.accept('['); pattern.dimensions++) tokens.expect(']');
  pattern.isVariadic = pattern.name !== name || tokens.accept('...');
  return pattern;
}

function typeArgument(tokens: Tokens): TypePattern {
  if (!tokens.accept('?')) return typePattern(tokens);
  if (tokens.accept('extends') || tokens.accept('super')) typePattern(tokens);
  return namePattern('?');
}

function annotationPatterns(tokens: Tokens): AnnotationPattern[] {
  const patterns: AnnotationPattern[] = [];
  while (tokens.peek() === '@' || (tokens.peek() === '!' && tokens.peek(1) === '@')) {
    const isNegated = tokens.accept('!');
    tokens.expect('@');
    const type = tokens.peek() === '(' ? bareType(tokens) : namePattern(tokens.name('an annotation'));
    const hasValues = tokens.peek() === '(' && ['=', '!'].includes(tokens.peek(2)) && tokens.accept('(');
    if (hasValues) tokens.skipToClose();
    patterns.push({ type, isNegated, hasValues });
  }
  return patterns;
}

/** What stands between the parentheses of `execution`. */
export function executionPattern(tokens: Tokens): Execution {
  const annotations = annotationPatterns(tokens);
  const modifiers = [];
  while (MODIFIERS.has(tokens.peek(tokens.peek() === '!' ? 1 : 0))) {
    modifiers.push({ isNegated: tokens.accept('!'), name: tokens.next() });
  }
  const first = typePattern(tokens);
  const isConstructor = tokens.accept('.new') || (first.kind === 'name' && /(^|\.)new$/.test(first.name));
  if (!isConstructor && tokens.peek() === '(' && ['..', ')'].includes(tokens.peek(1))) {
    throw new PointcutSyntaxError('the return type, or the space after it, is missing');
  }
  const method = isConstructor ? { name: 'new' } : { returns: first, ...methodName(tokens) };
  tokens.expect('(');
  const parameters = tokens.list(() => typePattern(tokens), ')');
  const throws = [];
  if (tokens.accept('throws')) {
    do throws.push(typePattern(tokens));
    while (tokens.accept(','));
  }
  return { kind: 'execution', annotations, modifiers, ...method, parameters, throws };
}

function methodName(tokens: Tokens): Pick<Execution, 'declaringType' | 'name'> {
  const pattern = typePattern(tokens);
  if (/^\.[^.]+$/.test(tokens.peek())) return { declaringType: pattern, name: tokens.next().slice(1) };
  if (pattern.kind !== 'name' || pattern.withSubtypes) tokens.fail('a method name');
  const dot = pattern.name.lastIndexOf('.');
  const name = pattern.name.slice(dot + 1);
  if (dot < 0) return { name };
  const type = pattern.name.slice(0, dot);
  // In `shop..save` the ellipsis stands for the type as well.
  return { declaringType: namePattern(type.endsWith('.') ? `${type}.*` : type), name };
}
