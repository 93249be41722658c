import ignore, { type Ignore } from 'ignore';
import { getOrCompute } from '../../support/memoize.js';
import { holdsPackages, isOutputName } from './conventions.js';
import type { Disk } from './disk.js';
import { basename, below, childOf, dirname } from './paths.js';

interface Layer {
  folder: string;
  rules: Ignore;
  /** True for every path that some rule matches, at a fraction of the cost. */
  mayMatch(path: string): boolean;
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
      return {
        folder,
        rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text),
        mayMatch: prefilterFor(text),
      };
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

function verdictOf({ folder, rules, mayMatch }: Layer, path: string, isFolder: boolean) {
  if (!mayMatch(path)) return { ignored: false, unignored: false };
  return rules.test(below(folder, path) + (isFolder ? '/' : ''));
}

/** What a rule matches has the plain part of the rule's last name in its own name, or else in its path. */
function prefilterFor(text: string): (path: string) => boolean {
  const inName: string[] = [];
  const inPath: string[] = [];
  for (const line of text.split(/\r?\n/).filter((it) => !it.startsWith('#') && it.trim() !== '')) {
    const rule = line.replace(/\[.*\]|\\./g, '*').trim();
    const run = longestPlainRun(basename(rule));
    if (run) inName.push(run);
    else inPath.push(longestPlainRun(rule));
  }
  const [name, whole] = [anyOf(inName), anyOf(inPath)];
  return (path) => name.test(path.slice(path.lastIndexOf('/'))) || whole.test(path);
}

function longestPlainRun(glob: string): string {
  const runs: string[] = glob.match(/[\w.~-]+/g) ?? [];
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '');
}

function anyOf(runs: string[]): RegExp {
  return new RegExp(runs.length > 0 ? runs.join('|').replaceAll('.', '\\.') : '(?!)');
}
