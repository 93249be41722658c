import type { Mask, Range } from '../jvm/excerpt.js';
import { codeOnly } from './lexical.js';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;

/**
 * Valid Java that the grammar lacks, each with what to show in place of the pattern's first group.
 * Names are read back from the source, so a stand-in only has to parse.
 */
const GAPS: [pattern: string, standIn: string][] = [
  // Statements before `super(...)` or `this(...)`; and a body is parsed without its constructor.
  [String.raw`\b(super|this)\s*\(`, 'x'],
  // A record pattern with a qualified name.
  [String.raw`(?:\bcase|\binstanceof)\s+((?:${NAME}\s*\.\s*)+)(?=${NAME}\s*(?:<[^()]*>\s*)?\()`, ''],
  [String.raw`[(,]\s*((?:${NAME}\.)+)(?=\p{Lu}[\p{L}\p{N}_$]*(?:<[^()]*>)?\()`, ''],
  // Modifiers on a pattern's variable.
  [String.raw`\bcase\s+((?:final\s+|@[\w.]+\s+)+)`, ''],
  [String.raw`\(\s*(final\s+)`, ''],
  [String.raw`,\s*(final\s+)`, ''],
  // Several patterns in one label, which bind nothing.
  [
    String.raw`\bcase\s+([^;:{}]*?(?:\s_|\))\s*,\s*)(?=[\w$.<>?\[\]]+\s*(?:\s_|\([^;{}]*?\))\s*(?:->|:|when\b))`,
    '',
  ],
  // Escapes in names.
  [String.raw`(\\u+[\da-fA-F]{4})`, 'x'],
];

const PATTERNS = GAPS.map(([pattern, standIn]) => [new RegExp(pattern, 'dgu'), standIn] as const);

export function masksForGaps(text: string, range: Range): Mask[] {
  const code = codeOnly(text.slice(range.start, range.end));
  const masks = PATTERNS.flatMap(([pattern, standIn]) =>
    [...code.matchAll(pattern)].map((found) => {
      const [start, end] = found.indices?.[1] ?? [0, 0];
      return { start: range.start + start, end: range.start + end, text: standIn };
    }),
  );
  return [...masks, ...[...code.matchAll(ANNOTATED_DOTS)].flatMap((found) => dotsFirst(found, range.start))];
}

const ANNOTATED_DOTS = /(?:@[\w.]*\w\s*(?:\([^()]*\)\s*)?)+\.\.\./g;

/** The grammar wants the annotations of varargs after the dots, and Java wants them before. */
function dotsFirst(found: RegExpExecArray, offset: number): Mask[] {
  const start = offset + found.index;
  const end = start + found[0].length;
  return [
    { start, end: start, text: '...' },
    { start: end - '...'.length, end, text: ' ' },
  ];
}
