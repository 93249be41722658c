/** Patterns for the stretches in which brackets and keywords mean nothing. An unclosed string ends with its line. */
export const COMMENT = String.raw`//[^\n\r]*|/\*[^]*?(?:\*/|$)`;
export const QUOTED = String.raw`"""[^]*?(?:(?<!\\)(?:\\\\)*"""|$)|"[^"\\\n\r]*(?:\\.[^"\\\n\r]*)*"?|'[^'\\\n\r]*(?:\\.[^'\\\n\r]*)*'?`;

const OPAQUE = new RegExp(`${COMMENT}|${QUOTED}`, 'y');

/** The end of the comment or literal that starts here, or just the next offset when none does. */
export function skipOpaque(text: string, at: number): number {
  OPAQUE.lastIndex = at;
  return OPAQUE.test(text) ? OPAQUE.lastIndex : at + 1;
}

/** The text with its comments and the insides of its literals turned to spaces. */
export function codeOnly(text: string): string {
  return text.replace(new RegExp(OPAQUE, 'g'), (found) =>
    (found.startsWith('/') ? '' : '0').padEnd(found.length),
  );
}
