import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf } from '../support/system-error.js';
import { UserError } from '../support/user-error.js';

/**
 * Tells whether a file differs from where the branch left `ref`: committed, staged, edited or new.
 * Each path is judged by the repository that holds it.
 */
export function changedSince(ref: string, cwd: string, paths: string[]): (file: string) => boolean {
  // A missing path is reported when the files are read.
  const targets = paths.map((path) => resolve(cwd, path)).filter((path) => existsSync(path));
  const folders = new Set(targets.map((path) => (statSync(path).isDirectory() ? path : dirname(path))));
  const roots = new Set([...folders].map(repositoryOf));
  const changed = new Set([...roots].flatMap((root) => changedIn(root, ref)));
  return (file) => changed.has(resolve(file)) || changed.has(realpathSync(file));
}

function repositoryOf(folder: string): string {
  const root = git(folder, 'rev-parse', '--show-toplevel');
  if (root === undefined)
    throw new UserError(`--changed-since needs a git repository, and git finds none at ${folder}.`);
  return root.trimEnd();
}

function changedIn(root: string, ref: string): string[] {
  const commit = git(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)?.trim();
  if (!commit) throw unreachable(root, `git knows no commit, branch or tag "${ref}".`);
  const base = git(root, 'merge-base', commit, 'HEAD')?.trim();
  if (!base) throw unreachable(root, `"${ref}" and HEAD have no commit in common.`);
  const listings = [
    git(root, 'diff', '--name-only', '--no-renames', '-z', base, '--'),
    git(root, 'ls-files', '--others', '--exclude-standard', '-z'),
  ];
  if (listings.includes(undefined))
    throw new UserError(`--changed-since: git could not list the changes in ${root}.`);
  return listings.flatMap((listing) => listing?.split('\0') ?? []).map((name) => resolve(root, name));
}

function unreachable(root: string, cause: string): UserError {
  const isShallow = git(root, 'rev-parse', '--is-shallow-repository')?.trim() === 'true';
  const cure = isShallow
    ? 'This is a shallow clone: run `git fetch --unshallow`, or set `fetch-depth: 0` (GitHub) or `GIT_DEPTH: 0` (GitLab).'
    : 'Check the name, and fetch it if it is a remote branch.';
  return new UserError(`--changed-since: ${cause} ${cure}`);
}

/** Its output, or undefined when it fails. */
function git(cwd: string, ...args: string[]): string | undefined {
  const { error, status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  if (error) throw new UserError(`--changed-since could not run git: ${causeOf(error)}.`);
  return status === 0 ? stdout : undefined;
}
