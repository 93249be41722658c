import { statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Config } from '../../config/config.js';
import { UserError } from '../../support/user-error.js';
import { picomatch } from '../libraries.js';
import type { WorkspaceRequest } from '../workspace.js';
import type { Disk } from './disk.js';
import { absolute, dirname, isWithin } from './paths.js';
import { causeOf } from './read.js';
import { scan } from './scan.js';

/** One path of the command line. */
export interface Target {
  path: string;
  isFolder: boolean;
  /** The path itself, or the folder of a file. */
  folder: string;
  files: string[];
  /** Whether the config's `include` and `exclude` let findings in one of `files` through. */
  selects(file: string): boolean;
}

export function findTargets(disk: Disk, { cwd, paths, config, includeTests }: WorkspaceRequest): Target[] {
  return (paths.length > 0 ? paths : ['.']).map((given) => {
    const path = absolute(cwd, given);
    if (!isFolder(path, given)) {
      return { path, isFolder: false, folder: dirname(path), files: [path], selects: () => true };
    }
    const files = scan(disk, path, includeTests);
    return { path, isFolder: true, folder: path, files, selects: configFilter(config, path) };
  });
}

function isFolder(path: string, given: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw new UserError(`Cannot read ${given}: ${causeOf(error)}.`);
  }
}

/** Globs that would rule out the whole of the named folder do not apply to it. */
function configFilter(config: Config, folder: string): (file: string) => boolean {
  if (config.include.length + config.exclude.length === 0) return () => true;
  const root = absolute(config.root);
  const relative = (path: string) => posix.relative(root, path);
  const isBelowRoot = !isWithin(root, folder);
  const excluded = matcherOf(
    config.exclude.filter((glob) => !(isBelowRoot && matcherOf([glob])(relative(folder)))),
  );
  const reachesFolder = config.include.some((glob) => {
    const base = absolute(root, picomatch().scan(glob, { unescape: true }).base);
    return isWithin(base, folder) || isWithin(folder, base);
  });
  const included =
    reachesFolder || (!isBelowRoot && config.include.length > 0) ? matcherOf(config.include) : () => true;
  return (file) => included(relative(file)) && !excluded(relative(file));
}

/** A glob that names a folder covers all that it holds. */
function matcherOf(globs: string[]): (path: string) => boolean {
  const patterns = globs
    .map((glob) => glob.replace(/^\.?\//, '').replace(/\/+$/, ''))
    .flatMap((glob) => (glob === '' || glob === '.' ? ['**'] : [glob, `${glob}/**`]));
  const matches = picomatch()(patterns, { dot: true });
  return (path) => matches(path);
}
