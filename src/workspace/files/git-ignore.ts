import ignore, { type Ignore } from 'ignore';
import { getOrCompute } from '../../support/memoize.js';
import { holdsPackages, isOutputName } from './conventions.js';
import type { Disk } from './disk.js';
import { basename, below, childOf, dirname } from './paths.js';

interface Layer {
  folder: string;
  rules: Ignore;
}

/** What git ignores below `root`. Rules that ignore `root` itself are set aside: it was asked for. */
export function gitIgnoreUnder(disk: Disk, root: string): (path: string, isFolder: boolean) => boolean {
  const layersByFolder = new Map<string, Layer[]>();
  const top = disk.gitRootOf(root) ?? root;

  /** Nearest first. A scan enters an ignored folder only when it is exempt, and so is all that it holds. */
  function layersIn(folder: string): Layer[] {
    return getOrCompute(layersByFolder, folder, () => {
      const outer = folder === top ? [] : layersIn(dirname(folder) || '/');
      const inherited = outer.filter((layer) => !verdictOf(layer, folder, true).ignored);
      return [...ownLayers(folder), ...inherited];
    });
  }

  function ownLayers(folder: string): Layer[] {
    const files = [
      disk.find(folder, ['.gitignore']),
      disk.find(folder, ['.git']) && disk.find(childOf(folder, '.git/info'), ['exclude']),
    ];
    return files.flatMap((file) => {
      const text = file && disk.textOf(file);
      if (!text) return [];
      return { folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) };
    });
  }

  return (path, isFolder) => {
    const folder = dirname(path);
    // A bare `build/` or `target` rule is meant for output, not for a package of that name.
    if (isFolder && isOutputName(basename(path)) && holdsPackages(folder)) return false;
    for (const layer of layersIn(folder)) {
      const { ignored, unignored } = verdictOf(layer, path, isFolder);
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

function verdictOf({ folder, rules }: Layer, path: string, isFolder: boolean) {
  return rules.test(below(folder, path) + (isFolder ? '/' : ''));
}
