import { isUtf8 } from 'node:buffer';
import { closeSync, constants, openSync, readSync } from 'node:fs';
import { once } from '../../support/memoize.js';
import { decode, type Decoded } from './encoding.js';

const MAX_MEGABYTES = 5;
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
const START_BYTES = 16 * 1024;

/** One buffer serves every file, which spares a size query and an allocation for each. */
const scratch = once(() => Buffer.allocUnsafe(MAX_BYTES + 1));

export type ReadResult = Decoded | { problem: string };

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'a folder, not a file',
  ESPIPE: 'not a regular file',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Reads and decodes any text file. A `problem` reads well after the file's name and a colon. */
export function readText(path: string, declared: () => string | undefined = () => undefined): ReadResult {
  const bytes = readBytes(path, MAX_BYTES + 1);
  if ('problem' in bytes) return bytes;
  if (bytes.length > MAX_BYTES) return { problem: `larger than the limit of ${MAX_MEGABYTES} MB` };
  // Asking for the declared encoding reads build files, which reuses the buffer.
  const own = isUtf8(bytes) ? bytes : Buffer.from(bytes);
  return decode(own, () => declaredInXml(own) ?? declared()) ?? { problem: 'binary data, not text' };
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

/** The bytes hold only until the next call. */
function readBytes(path: string, most: number): Buffer | { problem: string } {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    let filled = 0;
    while (filled < most) {
      const count = readSync(descriptor, scratch(), filled, most - filled, filled);
      if (count === 0) break;
      filled += count;
    }
    return scratch().subarray(0, filled);
  } catch (error) {
    return { problem: `cannot be read: ${causeOf(error)}` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function declaredInXml(bytes: Buffer): string | undefined {
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
}
