/** Undefined where the source does not settle it: a library type's supertypes, an argument's run-time class. */
export type Truth = boolean | undefined;

export function all(truths: Truth[]): Truth {
  return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
}

export function some(truths: Truth[]): Truth {
  return truths.includes(true) ? true : truths.includes(undefined) ? undefined : false;
}

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

/** Matches a list against patterns, where an ellipsis stands for any number of items. */
export function matchesList<P, T>(
  patterns: P[],
  items: T[],
  isEllipsis: (pattern: P) => boolean,
  matches: (pattern: P, item: T) => Truth,
): Truth {
  // covered[n]: whether the patterns so far account for exactly the first n items.
  let covered: Truth[] = [true, ...items.map(() => false)];
  for (const pattern of patterns) {
    const before = covered;
    covered = isEllipsis(pattern)
      ? before.map((_, n) => some(before.slice(0, n + 1)))
      : [
          false,
          ...items.map((item, n) => (before[n] === false ? false : all([before[n], matches(pattern, item)]))),
        ];
  }
  return covered.at(-1);
}

/** `*` stands for any run of characters. */
export function matchesGlob(glob: string, text: string): boolean {
  if (!glob.includes('*')) return glob === text;
  const [first = '', ...parts] = glob.split('*');
  const last = parts.pop() ?? '';
  let position = text.startsWith(first) ? first.length : Infinity;
  for (const part of parts) {
    const found = text.indexOf(part, position);
    position = found < 0 || position > text.length ? Infinity : found + part.length;
  }
  return position <= text.length - last.length && text.endsWith(last);
}
