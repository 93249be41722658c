/** Boolean combinations, shared by pointcuts and type patterns. */
export type Combined<Leaf> =
  Leaf | { kind: 'and' | 'or'; parts: Combined<Leaf>[] } | { kind: 'not'; part: Combined<Leaf> };

export type TypePattern = Combined<NamePattern | AnnotatedPattern>;

export interface NamePattern {
  kind: 'name';
  /** Dotted, with `*` for part of a segment and `..` for any number of them. A lone `..` is any parameters. */
  name: string;
  withSubtypes: boolean;
  args: TypePattern[];
  dimensions: number;
  isVariadic: boolean;
}

export interface AnnotatedPattern {
  kind: 'annotated';
  annotations: AnnotationPattern[];
  type: TypePattern;
  isParenthesised: boolean;
}

export interface AnnotationPattern {
  type: TypePattern;
  isNegated: boolean;
  /** Whether it also asks for attribute values, which are not compared. */
  hasValues: boolean;
}

export interface Execution {
  kind: 'execution';
  annotations: AnnotationPattern[];
  modifiers: { name: string; isNegated: boolean }[];
  /** Absent for a constructor. */
  returns?: TypePattern;
  declaringType?: TypePattern;
  name: string;
  parameters: TypePattern[];
  throws: TypePattern[];
}

export type Designator =
  | Execution
  | { kind: 'within'; type: TypePattern }
  | { kind: 'this' | 'target' | '@annotation' | '@within' | '@target'; type: NamePattern }
  | { kind: 'args' | '@args'; types: NamePattern[] }
  | { kind: 'bean'; name: string };

/** As written: names are unresolved and may be bound parameters. */
export type WrittenPointcut = Combined<
  | Designator
  | { kind: 'reference'; name: string; args: NamePattern[] }
  | { kind: 'unsupported'; designator: string }
>;

/** What advisors in code ask, unlike `@annotation`: Spring's own search, through supertypes and composed annotations. */
export interface AnnotationSearch {
  kind: 'search';
  annotation: string;
  on: 'method' | 'class';
  isDeep: boolean;
}

/** What `returning` or `throwing` narrows advice to. */
export interface Outcome {
  kind: 'returning' | 'throwing';
  type: string;
}

export type Leaf = Designator | AnnotationSearch | Outcome | { kind: 'unknown' };

/** With references inlined and exact names qualified. */
export type Pointcut = Combined<Leaf>;

export function namePattern(name: string): NamePattern {
  return { kind: 'name', name, withSubtypes: false, args: [], dimensions: 0, isVariadic: false };
}

export function isExact(name: string): boolean {
  return !name.includes('*') && !name.includes('..');
}

export function isEllipsis(pattern: TypePattern): boolean {
  return pattern.kind === 'name' && pattern.name === '..';
}

/**
 * Folds a pointcut from its leaves up. Named pointcuts are shared, so each node is visited once:
 * ten levels that each name the one below twice are ten nodes, not a thousand.
 */
export function foldPointcut<T>(
  root: Pointcut,
  fold: { leaf(leaf: Leaf): T; and(parts: T[]): T; or(parts: T[]): T; not(part: T): T },
): T {
  const done = new Map<Pointcut, T>();
  const visit = (node: Pointcut): T => {
    if (!done.has(node)) {
      if ('parts' in node) done.set(node, fold[node.kind](node.parts.map(visit)));
      else done.set(node, node.kind === 'not' ? fold.not(visit(node.part)) : fold.leaf(node));
    }
    return done.get(node) as T;
  };
  return visit(root);
}
