const MAX_STEPS = 100;
const MAX_LENGTH = 10_000;

/**
 * Replaces `${name}`, innermost first, leaving what `valueOf` does not know.
 * Text that refers to itself, or grows without end, is returned as written.
 */
export function expandPlaceholders(text: string, valueOf: (name: string) => string | undefined): string {
  let current = text;
  for (let step = 0; step < MAX_STEPS && current.length <= Math.max(MAX_LENGTH, text.length); step++) {
    const next = current.replace(/\$\{([^${}]*)\}/g, (whole, name: string) => {
      const value = valueOf(name);
      return value === undefined || value.length > MAX_LENGTH ? whole : value;
    });
    if (next === current) return current;
    current = next;
  }
  return text;
}
