import { distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function didYouMean(written: string, candidates: readonly string[]): string {
  const word = simplified(written);
  const near = candidates
    .map((candidate) => ({ candidate, edits: distance(word, simplified(candidate)) }))
    .filter(
      ({ candidate, edits }) =>
        edits <= Math.max(2, word.length / 3) || (word.length > 3 && simplified(candidate).includes(word)),
    )
    .sort((a, b) => a.edits - b.edits);
  return near[0] ? ` Did you mean "${near[0].candidate}"?` : '';
}

function simplified(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, '');
}
