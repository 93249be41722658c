import type { JudgedFinding } from '../engine/analysis.js';
import type { Edit, Suggestion } from '../model/finding.js';
import { getOrCompute } from '../support/memoize.js';

export interface Fix {
  finding: JudgedFinding;
  suggestion: Suggestion;
}

export interface Selection {
  fixes: Fix[];
  /** By file. An edit that several fixes share stands once. */
  edits: Map<string, Edit[]>;
}

/** Takes each fix that does not collide with an earlier one; the others wait for the next pass. */
export function selectCompatible(candidates: Fix[], oneAtATime: ReadonlySet<string>): Selection {
  const selection: Selection = { fixes: [], edits: new Map() };
  const takenIn = ({ span }: Edit) => selection.edits.get(span.file) ?? [];
  for (const fix of candidates) {
    const fresh = fix.suggestion.edits.filter((edit) => !takenIn(edit).some((taken) => isSame(edit, taken)));
    const collides = fresh.some((edit) =>
      takenIn(edit).some((taken) => oneAtATime.has(edit.span.file) || touches(edit, taken)),
    );
    if (collides) continue;
    selection.fixes.push(fix);
    for (const edit of fresh) getOrCompute(selection.edits, edit.span.file, () => []).push(edit);
  }
  return selection;
}

export function filesOf({ suggestion }: Fix): string[] {
  return [...new Set(suggestion.edits.map((edit) => edit.span.file))];
}

function isSame(a: Edit, b: Edit): boolean {
  return a.span.start === b.span.start && a.span.end === b.span.end && a.text === b.text;
}

/** Meeting counts too: two parameters inserted into one empty list would lack their comma. */
function touches(a: Edit, b: Edit): boolean {
  return a.span.start <= b.span.end && b.span.start <= a.span.end;
}
