import { BACK_END_IMPORT, FRONT_END_IMPORT } from '../../frameworks/typescript/catalogue.js';

/** Angular and its kin apply their own decorators, and none of the rules concerns them. */
export function isFrontEnd(text: string): boolean {
  return FRONT_END_IMPORT.test(text) && !BACK_END_IMPORT.test(text);
}

/** May say yes for an `@` in a string or comment, but never no for a decorator. */
export function mayHaveDecorator(text: string): boolean {
  for (const { index } of text.matchAll(/(?<![\w'"`/])@(?=[\p{ID_Start}_$(])|(?<=\*\/)@/gu)) {
    const before = text.slice(Math.max(0, index - 200), index);
    if (!/[\r\n][ \t]*(\/\/|\/?\*(?!\/))((?!\*\/)[^\r\n])*$/.test(before)) return true;
  }
  return false;
}
