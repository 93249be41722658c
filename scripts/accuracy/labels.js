import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Rows of commit, kind, place, label and reason. Gives the label by the first three. */
export function readLabels(file) {
  const rows = readFileSync(join(import.meta.dirname, file), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => line.split('\t'));
  return new Map(rows.map((row) => [row.slice(0, 3).join('\t'), row[3]]));
}

export function keyOf(project, kind, { file, line }) {
  return [project.commit, kind, `${file}:${line}`].join('\t');
}

/** Ordered by a hash of each item's key, so that one more item does not reshuffle the rest. */
export function seededSample(items, size) {
  const hashOf = ({ key }) => createHash('sha256').update(key).digest('hex');
  const ranked = items.map((item) => [hashOf(item), item]).sort(([a], [b]) => (a < b ? -1 : 1));
  return ranked.slice(0, size).map(([, item]) => item);
}

export function groupBy(items, keyOfItem) {
  const groups = new Map();
  for (const item of items) groups.set(keyOfItem(item), [...(groups.get(keyOfItem(item)) ?? []), item]);
  return groups;
}

export function percent(part, whole) {
  return whole === 0 ? '-' : `${((100 * part) / whole).toFixed(1)}%`;
}
