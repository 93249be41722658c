import { join } from 'node:path';
import fastGlob from 'fast-glob';

const FIXTURES = join(import.meta.dirname, '../../fixtures');

/** The name and folder of each fixture. */
export const fixtures = fastGlob
  .sync('*/*', { cwd: FIXTURES, onlyDirectories: true })
  .sort()
  .map((name) => [name, join(FIXTURES, name)]);
