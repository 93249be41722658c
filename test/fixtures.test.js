import { join } from 'node:path';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { findingsIn } from './support/analyse.js';
import { expectationsUnder, mismatches } from './support/markers.js';

const FIXTURES = join(import.meta.dirname, '../fixtures');

test.each(fastGlob.sync('*/*', { cwd: FIXTURES, onlyDirectories: true }))('fixture %s', async (name) => {
  const folder = join(FIXTURES, name);
  const expectations = expectationsUnder(folder);
  expect(mismatches(expectations, await findingsIn(folder))).toEqual([]);
  expect(mismatches(expectations, await findingsIn(folder, { eager: true }))).toEqual([]);
});
