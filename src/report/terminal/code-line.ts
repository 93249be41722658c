import stringWidth from 'fast-string-width';
import { UNPRINTABLE } from '../../support/printable.js';

const TAB_STOP = 4;
const ELLIPSIS = '…';

/** A line as a terminal shows it, and the cells that a stretch of it takes. */
export interface CodeLine {
  text: string;
  offset: number;
  width: number;
}

/** Expands tabs, defuses control characters, and cuts a line wider than `room` down to the part around `from`. */
export function codeLine(line: string, room: number, from = 0, to = from): CodeLine {
  // A minified line can be megabytes long.
  const start = Math.max(0, from - 2 * room);
  const shown = (end: number) => expanded(line.slice(start, Math.min(end, from + 2 * room)));
  const whole = shown(line.length).trimEnd();
  const before = shown(from);
  const marked = stringWidth(shown(to)) - stringWidth(before);

  const fits = stringWidth(whole) <= room || stringWidth(before) + Math.min(marked, room / 2) < room;
  const lead = fits && start === 0 ? before : ELLIPSIS + lastCells(before, room / 3);
  const offset = stringWidth(lead);
  const rest = cut(whole.slice(before.length), room - offset);
  return { text: lead + rest, offset, width: Math.max(1, Math.min(marked, stringWidth(rest))) };
}

function expanded(text: string): string {
  return text
    .replace(UNPRINTABLE, '\ufffd')
    .replace(/([^\t]*)\t/gy, (_, run: string) => run + ' '.repeat(TAB_STOP - (stringWidth(run) % TAB_STOP)));
}

function cut(text: string, room: number): string {
  return stringWidth(text) <= room ? text : within(graphemesOf(text), room - 1).join('') + ELLIPSIS;
}

function lastCells(text: string, room: number): string {
  return within(graphemesOf(text).reverse(), room).reverse().join('');
}

function within(graphemes: string[], room: number): string[] {
  let used = 0;
  return graphemes.filter((grapheme) => (used += stringWidth(grapheme)) <= room);
}

function graphemesOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
