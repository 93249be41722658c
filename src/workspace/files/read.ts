import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { decode, type Decoded } from './encoding.js';

const MAX_MEGABYTES = 5;
const START_BYTES = 16 * 1024;

export type ReadResult = Decoded | { problem: string };

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Reads and decodes any text file. A `problem` reads well after the file's name and a colon. */
export function readText(path: string, declared: () => string | undefined = () => undefined): ReadResult {
  const bytes = readBytes(path);
  if ('problem' in bytes) return bytes;
  return decode(bytes, () => declaredInXml(bytes) ?? declared()) ?? { problem: 'binary data, not text' };
}

/** Enough of a file, whatever its size, to tell what it is; undefined when it cannot be read. */
export function readStart(path: string): string | undefined {
  const bytes = readBytes(path, START_BYTES);
  return 'problem' in bytes ? undefined : (decode(bytes, () => 'latin1')?.text ?? '');
}

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

function readBytes(path: string, most = Infinity): Buffer | { problem: string } {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    const size = Math.min(stats.size, most);
    if (!stats.isFile()) return { problem: 'not a regular file' };
    if (size > MAX_MEGABYTES * 1024 * 1024)
      return { problem: `larger than the limit of ${MAX_MEGABYTES} MB` };
    return fill(Buffer.allocUnsafe(size), descriptor);
  } catch (error) {
    return { problem: `cannot be read: ${causeOf(error)}` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function fill(bytes: Buffer, descriptor: number): Buffer {
  let filled = 0;
  while (filled < bytes.length) {
    const count = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

function declaredInXml(bytes: Buffer): string | undefined {
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
}
