import { UNPRINTABLE } from '../../support/printable.js';

/** Escapes the control characters that `JSON.stringify` leaves as they are. */
export function json(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, escape)}\n`;
}
