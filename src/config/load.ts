import { existsSync } from 'node:fs';
import { relativePath } from '../support/relative-path.js';
import { UserError } from '../support/user-error.js';
import { absolute, childOf, dirname, isWithin, parentOf } from '../workspace/files/paths.js';
import { readText } from '../workspace/files/read.js';
import { defaultConfig, type Config } from './config.js';

const FILE_NAME = 'proxylint.config.json';

/** The named config, else the nearest one above the paths, else the nearest one above the working directory. */
export async function loadConfig(cwd: string, paths: string[], named?: string): Promise<Config> {
  const targets = paths.map((path) => absolute(cwd, path));
  const file =
    named === undefined ? (nearestConfig(targets) ?? nearestConfig([absolute(cwd)])) : absolute(cwd, named);
  if (!file) return defaultConfig(cwd);

  const name = named ?? relativePath(cwd, file);
  const read = readText(file);
  if ('problem' in read) throw new UserError(`The config ${name} is unusable: ${read.problem}.`);
  // Loading the validator takes longer than checking a small project.
  const { parseConfig } = await import('./parse.js');
  return { ...defaultConfig(dirname(file)), ...parseConfig(name, read.text) };
}

/** Looks in the folders that hold all of the paths, up to the root of the repository. */
function nearestConfig(paths: string[]): string | undefined {
  for (let at = paths[0]; at !== undefined; at = parentOf(at)) {
    const folder = at;
    if (!paths.every((path) => isWithin(path, folder))) continue;
    if (existsSync(childOf(folder, FILE_NAME))) return childOf(folder, FILE_NAME);
    if (existsSync(childOf(folder, '.git'))) break;
  }
  return undefined;
}
