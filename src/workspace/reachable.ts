/** `start` and all that `next` leads to, nearest first, each once. */
export function reachable<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): T[] {
  const found = new Set(start);
  for (const item of found) for (const further of next(item)) found.add(further);
  return [...found];
}
