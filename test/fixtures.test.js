import { describe, expect, test } from 'vitest';
import { once } from '../src/support/memoize.js';
import { findingsIn, fixedCopy } from './support/analyse.js';
import { fixtures } from './support/fixtures.js';
import { expectationsUnder, mismatches } from './support/markers.js';

const comparable = (findings) => findings.map((finding) => ({ ...finding, owner: undefined }));

/** Signatures and lines change under a fix; the rule and the symbol stay. */
const problemsAmong = (findings) =>
  findings.filter(({ severity }) => severity !== 'info').map(({ rule, symbol }) => `${rule} in ${symbol}`);

describe.each(fixtures)('fixture %s', (name, folder) => {
  const found = once(() => findingsIn(folder));

  test('gives the findings it marks, lazily and eagerly', async () => {
    const lazy = await found();
    expect(mismatches(expectationsUnder(folder), lazy)).toEqual([]);
    expect(comparable(await findingsIn(folder, { eager: true }))).toEqual(comparable(lazy));
  });

  test('has a suggestion for each finding, with edits unless it is manual', async () => {
    for (const { suggestions, message } of await found()) {
      expect(suggestions, message).not.toEqual([]);
      for (const { title, applicability, edits } of suggestions) {
        expect(edits.length === 0, title).toBe(applicability === 'manual');
      }
    }
  });

  test.each([
    ['safe', false],
    ['unsafe', true],
  ])('has %s fixes that parse, cure, add no finding and settle', async (_, unsafe) => {
    const before = problemsAmong(await found());
    const { folder: copy, changed, fixed, declined, findings } = await fixedCopy(folder, { unsafe });
    expect(declined).toEqual([]);
    if (changed.length === 0) return;

    const after = problemsAmong(findings);
    expect(after.filter((problem) => !before.includes(problem))).toEqual([]);
    expect(after.length).toBeLessThan(before.length);
    expect(fixed).not.toEqual([]);
    expect((await fixedCopy(copy, { unsafe })).changed).toEqual([]);
  });
});
