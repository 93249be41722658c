import type { SourceFile } from '../model/declarations.js';
import type { Parse } from './front-end.js';

/** Shows the parser `text`, padded with blanks, in place of a stretch. Offsets stay as they are. */
interface Repair {
  start: number;
  end: number;
  text: string;
}

interface Header {
  /** Where its annotations begin. */
  start: number;
  /** Where the line with its keyword begins. */
  line: number;
  nameEnd: number;
  /** At its `{`. */
  end: number;
}

const NAMED_TYPE = /^[ \t]*(?:@?\w+ )*(?:class|interface|enum|record|object)[ \t]+[\p{L}\p{N}_$]+/gmu;
const ANNOTATION_LINES = /(?<=(^(?:[ \t]*@.*(?:\r\n?|\n))*))/my;

/** Each costs a parse of the file. */
const MOST_REPAIRS = 24;
const LONGEST_HEADER = 5000;

/**
 * One half-typed word in a class header makes every parser lose the class. This leaves out the least of the
 * header that makes the file parse, and counts only that as damaged.
 */
export function repairingHeaders(parse: Parse): Parse {
  return (path, text) => {
    const file = parse(path, text);
    const header = suspectIn(file);
    for (const { start, end, text: shown } of header ? repairsOf(text, header).slice(0, MOST_REPAIRS) : []) {
      const repaired = parse(path, text.slice(0, start) + shown.padEnd(end - start) + text.slice(end));
      if (repaired.damaged.length > 0) continue;
      repaired.text = text;
      repaired.damaged.push({ file: path, start, end });
      return repaired;
    }
    return file;
  };
}

/** The header that the first damage begins in or follows. */
function suspectIn({ text, damaged: [first] }: SourceFile): Header | undefined {
  if (!first) return undefined;
  let suspect: Header | undefined;
  for (const { 0: named, index: line } of text.matchAll(NAMED_TYPE)) {
    ANNOTATION_LINES.lastIndex = line;
    const start = line - (ANNOTATION_LINES.exec(text)?.[1]?.length ?? 0);
    if (start > first.start) break;
    const nameEnd = line + named.length;
    suspect = { start, line, nameEnd, end: nameEnd };
  }
  const length = suspect ? text.slice(suspect.nameEnd, suspect.nameEnd + LONGEST_HEADER).indexOf('{') : -1;
  return suspect && length >= 0 ? { ...suspect, end: suspect.nameEnd + length } : undefined;
}

/** The smallest losses come first. */
function repairsOf(text: string, { start, line, nameEnd, end }: Header): Repair[] {
  const matches = (pattern: RegExp, from: number, to: number, shown = ''): Repair[] =>
    [...text.slice(from, to).matchAll(pattern)].map(({ 0: found, index }) => ({
      start: from + index,
      end: from + index + found.length,
      text: shown,
    }));
  const tails = matches(/[\s,:<(]+/g, nameEnd, end).reverse();
  const cutAt = (cuts: Repair[], shown: string) => cuts.map((cut) => ({ ...cut, end, text: shown }));
  return [
    // A missing brace, a lone `@`, a half-typed modifier, and the arguments of an annotation.
    ...matches(/[\r\n]/g, nameEnd, end, '{').slice(0, 1),
    ...matches(/@(?!\w)/g, start, nameEnd),
    ...matches(/\w+/g, line, nameEnd)
      .slice(0, -2)
      .filter((word) => !isModifier(text, word)),
    ...matches(/\(.*/g, start, line),
    // One of the parameters or supertypes that stand on lines of their own.
    ...matches(/(?<=[\r\n][ \t]+)[^\s)].*/g, nameEnd, end)
      .filter((each) => each.end < end)
      .slice(-10),
    ...cutAt(tails.slice(0, 3), ')'),
    ...cutAt(tails.slice(0, 6), ''),
    { start: nameEnd, end, text: '' },
  ].filter((repair) => repair.start < repair.end);
}

function isModifier(text: string, { start, end }: Repair): boolean {
  return /^(?:public|private|protected|static|final|abstract|open|export)$/.test(text.slice(start, end));
}
