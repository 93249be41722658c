import type { SourceFile } from '../model/declarations.js';
import type { Skipped } from '../model/finding.js';
import type { Span } from '../model/span.js';
import { bodyOf, membersOf, typesOf } from '../model/walk.js';
import { isBalanced } from '../support/brackets.js';
import { Lines } from '../support/lines.js';
import { listed } from '../support/words.js';
import type { Source } from '../workspace/workspace.js';
import { codeOf } from './lexer.js';
import { refusalOf, type Parser } from './programs.js';

/** Up to this many characters of requested source, every file is searched for syntax errors. */
const SMALL_INPUT = 500_000;

const MERGE_MARKER = /^<{7}(?: |$)/m;

export interface Damage {
  /** The stretches that did not parse, by file. */
  stretches: Map<string, Span[]>;
  skipped: Skipped[];
}

/**
 * Searches all of a small input for syntax errors. In a large one that would cost more than the analysis, so it
 * searches the files that matter, those that look broken, and those in which the rules came upon an error.
 */
export async function findDamage(
  requested: Source[],
  thatMatter: ReadonlySet<string>,
  parser: Parser,
): Promise<Damage> {
  const isSmall = requested.reduce((size, source) => size + source.text.length, 0) <= SMALL_INPUT;
  const suspects = new Set(
    requested.filter((source) => parser.hasMetDamageIn(source.path) || looksBroken(source)),
  );
  await parser.loadFrontEndsFor([...suspects]);

  const damage: Damage = { stretches: new Map(), skipped: [] };
  for (const source of requested) {
    const isWorthParsing = isSmall || suspects.has(source) || thatMatter.has(source.path);
    const file = isWorthParsing ? parser.parse(source) : undefined;
    if (file) record(damage, file);
  }
  return damage;
}

function record(damage: Damage, file: SourceFile): void {
  try {
    const stretches = syntaxErrorsIn(file);
    if (stretches.length === 0) return;
    damage.stretches.set(file.path, stretches);
    damage.skipped.push({ file: file.path, reason: `partly read: ${describe(file, stretches)}` });
  } catch (error) {
    damage.skipped.push({ file: file.path, reason: `partly read: ${refusalOf(error)}` });
  }
}

/** Bodies are parsed on first use, and only then add their errors to the file's. */
function syntaxErrorsIn(file: SourceFile): Span[] {
  const bodies = [file.topLevel, ...typesOf(file).flatMap(membersOf).map(bodyOf)];
  for (const body of bodies) void body?.root;
  return file.damaged;
}

function describe({ text, isTooDeep }: SourceFile, stretches: Span[]): string {
  const lines = new Lines(text);
  const conflict = text.search(MERGE_MARKER);
  if (conflict >= 0) return `merge conflict markers at line ${lines.positionAt(conflict).line}`;
  const starts = stretches.map((span) => lines.positionAt(span.start).line).sort((a, b) => a - b);
  const numbers = [...new Set(starts)].map(String);
  if (isTooDeep) return `nested too deeply at line ${listed(numbers)}`;
  return `${numbers.length > 1 ? 'syntax errors at lines' : 'syntax error at line'} ${listed(numbers)}`;
}

/** Far cheaper than a parse. It only picks suspects: the parser has the last word. */
function looksBroken({ text, language }: Source): boolean {
  if (text.includes('<<<<<<<') && MERGE_MARKER.test(text)) return true;
  return !isBalanced(text) && !isBalanced(codeOf(text, language));
}
