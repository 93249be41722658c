import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fastGlob from 'fast-glob';
import { writeFiles } from '../../support/temporary.js';

export const ORACLE = join(import.meta.dirname, '..');
export const REPOSITORY = join(ORACLE, '../..');
export const CACHE = join(REPOSITORY, '.cache/oracle-jvm');

/** The text of each file in a folder, by relative path. */
export function readFiles(folder) {
  const paths = fastGlob.sync('**/*', { cwd: folder }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

/** The text that `produce` gave for the same inputs before, unless `isUsable` rejects it. */
export async function cached(kind, inputs, produce, isUsable = () => true) {
  const hash = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const path = join(CACHE, kind, hash);
  const known = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  if (known !== undefined && isUsable(known)) return known;
  const text = await produce();
  writeFiles(dirname(path), { [`${hash}.${process.pid}`]: text });
  renameSync(`${path}.${process.pid}`, path);
  return text;
}
