import { posix, resolve, sep } from 'node:path';

export const { basename, dirname } = posix;

/** Resolves to the form used throughout: absolute, with forward slashes. */
export function absolute(base: string, path = '.'): string {
  const resolved = resolve(base, path);
  return sep === '/' ? resolved : resolved.replaceAll(sep, '/');
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

/** Undefined at the top of the file system. */
export function parentOf(path: string): string | undefined {
  const parent = sep === '/' ? dirname(path) : absolute(path, '..');
  return parent === path ? undefined : parent;
}

/** True for the folder itself too. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ''));
}

/** The part of `path` below a folder that contains it. */
export function below(folder: string, path: string): string {
  return path.slice(childOf(folder, '').length);
}
