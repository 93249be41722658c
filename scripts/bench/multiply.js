import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import fastGlob from 'fast-glob';
import { CACHE } from './baselines.js';

const SOURCES = '**/src/**/*.{java,kt}';

/** A copy of a JVM project in which each module holds its sources `times` over, under renamed root packages. */
export function multiplied(path, times) {
  const folder = join(CACHE, `${basename(path)}-x${times}`);
  if (existsSync(folder)) return folder;
  cpSync(path, folder, { recursive: true, filter: (source) => basename(source) !== '.git' });
  // Marks the top of the project, so that the search for context stops here.
  mkdirSync(join(folder, '.git'));

  const files = fastGlob
    .sync(SOURCES, { cwd: path })
    .map((file) => [file, readFileSync(join(path, file), 'utf8')]);
  const root = commonestRoot(files.map(([, text]) => text));
  const rootFolder = root.replaceAll('.', '/');
  for (let copy = 1; copy < times; copy++) {
    for (const [file, text] of files.filter(([name]) => name.includes(`/${rootFolder}/`))) {
      const target = join(folder, file.replace(`/${rootFolder}/`, `/${rootFolder}${copy}/`));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replaceAll(root, `${root}${copy}`));
    }
  }
  return folder;
}

function commonestRoot(texts) {
  const counts = new Map();
  for (const text of texts) {
    const root = /^package (\w+(?:\.\w+){0,2})/m.exec(text)?.[1];
    if (root) counts.set(root, (counts.get(root) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}
