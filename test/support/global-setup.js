import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives `temporaryFolder` one parent to work in, and removes it after the run. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'proxylint-tests-'));
  process.env.PROXYLINT_TEST_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
