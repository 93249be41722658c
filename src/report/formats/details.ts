import { printableLine } from '../../support/printable.js';
import type { ReportFinding } from '../report.js';

/** The message, related places and first suggestion as lines, for formats with one text for each finding. */
export function detailsOf({ message, related, suggestions }: ReportFinding): string[] {
  return [
    message,
    ...related.map((place) => `See ${place.file}:${place.line}: ${place.message}`),
    ...suggestions.slice(0, 1).map(({ title }) => `Fix: ${title}`),
  ].map(printableLine);
}
