/** `a`, `a and b`, `a, b and c`; past `most` items the rest is counted. */
export function listed(items: readonly string[], most = 5): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function simpleName(qualifiedName: string): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
}

/** For patterns: what a name can be made of, in any script. `\w` and `\b` know only ASCII. */
export const NAME_CHARACTER = String.raw`[\w$\u0080-\uffff]`;

/** Finds each identifier in a text. */
export const IDENTIFIERS = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

/** A pattern that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** A pattern that matches the name where it is no part of a longer one. */
export function wholeName(name: string): string {
  return `(?<!${NAME_CHARACTER})${literally(name)}(?!${NAME_CHARACTER})`;
}
