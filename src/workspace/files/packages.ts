import type { Disk } from './disk.js';
import { dirname } from './paths.js';
import { readStart } from './read.js';

/** The folder of a JVM file's top-level package (`com` for `com.shop`), if its path spells the package. */
export function topPackageFolderOf(disk: Disk, file: string): string | undefined {
  const names = /^\s*package\s+([^\s;]+)/m.exec(readStart(file) ?? '')?.[1]?.split('.');
  const folder = dirname(file);
  if (!names || !folder.endsWith(`/${names.join('/')}`)) return undefined;
  const ancestry = disk.ancestry(folder);
  return ancestry[names.length] && ancestry[names.length - 1];
}
