import { stripVTControlCharacters } from 'node:util';

/** Controls other than tab and line feed, marks that reorder text, and what XML cannot hold. */
export const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;

/** Source text and file names must not be able to steer a terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(UNPRINTABLE, '');
}

export function printableLine(text: string): string {
  return printable(text.replace(/\s*[\r\n]\s*/g, ' '));
}
