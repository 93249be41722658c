import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A new folder holding the given files, by relative path. It is removed when the test run ends. */
export function temporaryFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(process.env.PROXYLINT_TEST_FOLDER ?? tmpdir(), 'proxylint-')));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
