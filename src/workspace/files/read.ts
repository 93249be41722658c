import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { decode, type Decoded } from './encoding.js';

const MAX_MEGABYTES = 5;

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
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return { problem: 'not a regular file' };
    if (stats.size > MAX_MEGABYTES * 1024 * 1024) {
      return { problem: `larger than the limit of ${MAX_MEGABYTES} MB` };
    }
    const bytes = readBytes(descriptor, stats.size);
    const decoded = decode(bytes, () => declaredInXml(bytes) ?? declared());
    return decoded ?? { problem: 'binary data, not text' };
  } catch (error) {
    return { problem: `cannot be read: ${causeOf(error)}` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

function readBytes(descriptor: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  let filled = 0;
  while (filled < size) {
    const count = readSync(descriptor, bytes, filled, size - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

function declaredInXml(bytes: Buffer): string | undefined {
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
}
