import type { Edit, Suggestion } from '../model/finding.js';
import { uniqueBy } from '../support/collections.js';

/** A suggestion from its parts; if one of them could not be built, it is advice without edits. */
export function graded(
  title: string,
  applicability: 'safe' | 'unsafe',
  ...parts: (Edit | Edit[] | undefined)[]
): Suggestion {
  if (parts.length === 0 || parts.includes(undefined)) return advice(title);
  const edits = uniqueBy(
    parts.flatMap((part) => part ?? []),
    (edit) => JSON.stringify(edit),
  );
  return { title, applicability, edits };
}

export function advice(title: string): Suggestion {
  return { title, applicability: 'manual', edits: [] };
}
