import { realpathSync, statSync, type Dirent } from 'node:fs';
import fastGlob from 'fast-glob';
import { isLeftOutFile, isLeftOutFolder, isResource, languageOf } from './conventions.js';
import type { Disk } from './disk.js';
import { gitIgnoreUnder } from './git-ignore.js';
import { absolute, childOf, isWithin } from './paths.js';

/** The source and resource files that a scan of `root` takes in. */
export function scan(disk: Disk, root: string, includeTests: boolean): string[] {
  const isIgnored = gitIgnoreUnder(disk, root);
  const realRoot = absolute(realpathSync(root));
  const realRoots = [realRoot];

  /** A link is followed only to something that the scan reaches no other way, which also ends loops. */
  function leadsSomewhereNew(link: string): boolean {
    const target = absolute(realpathSync(link));
    if (realRoots.some((it) => isWithin(target, it) || isWithin(it, target))) return false;
    if (!disk.mayReach(realRoot, target)) {
      disk.skip(link, 'a link that leads out of the git repository');
      return false;
    }
    realRoots.push(target);
    return true;
  }

  function isWanted(folder: string, name: string, isFolder: boolean): boolean {
    const path = childOf(folder, name);
    const isLeftOut = isFolder
      ? isLeftOutFolder(disk, folder, name, includeTests)
      : !(languageOf(name) || isResource(path)) || isLeftOutFile(name, includeTests);
    if (isLeftOut || isIgnored(path, isFolder)) return false;
    // No glob matches such a name, and its file would go missing without a word.
    if (/[\r\n]/.test(name)) disk.skip(path, 'its name holds a line break');
    return true;
  }

  function isTaken(folder: string, entry: Dirent): boolean {
    if (!entry.isSymbolicLink()) return isWanted(folder, entry.name, entry.isDirectory());
    const link = childOf(folder, entry.name);
    try {
      return isWanted(folder, entry.name, statSync(link).isDirectory()) && leadsSomewhereNew(link);
    } catch {
      // A broken link to a source file is kept, so that reading it reports the cause.
      return isWanted(folder, entry.name, false);
    }
  }

  /** Leaving entries out here, and not by pattern, keeps fast-glob from ever entering them. */
  function readdirSync(path: string): Dirent[] {
    const folder = absolute(path);
    const { entries, problem } = disk.list(folder);
    if (problem) disk.skip(folder, problem);
    return [...entries.values()].filter((entry) => isTaken(folder, entry));
  }

  return fastGlob
    .sync('**', {
      cwd: root,
      dot: true,
      onlyFiles: false,
      objectMode: true,
      unique: false,
      fs: { readdirSync: readdirSync as unknown as fastGlob.FileSystemAdapter['readdirSync'] },
    })
    .filter((entry) => !entry.dirent.isDirectory())
    .map((entry) => childOf(root, entry.path));
}
