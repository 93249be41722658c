import type { Edit, Suggestion } from '../model/finding.js';
import { uniqueBy } from '../support/collections.js';

/** A suggestion from its parts; if one of them could not be built, it is advice without edits. */
export function graded(
  title: string,
  applicability: 'safe' | 'unsafe',
  ...parts: (Edit | Edit[] | undefined)[]
): Suggestion {
  if (parts.length === 0 || parts.includes(undefined)) return manual(title);
  const edits = uniqueBy(
    parts.flatMap((part) => part ?? []),
    ({ span, text }) => `${span.file} ${span.start} ${span.end} ${text}`,
  );
  return { title, applicability, edits };
}

/** For builders that answer with no edits where the change is not mechanical. */
export function withEdits(title: string, applicability: 'safe' | 'unsafe', edits: Edit[]): Suggestion {
  return edits.length > 0 ? graded(title, applicability, edits) : manual(title);
}

export function manual(title: string): Suggestion {
  return { title, applicability: 'manual', edits: [] };
}
