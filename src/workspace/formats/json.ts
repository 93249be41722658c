import type { ParseError } from 'jsonc-parser';
import type { Disk } from '../files/disk.js';
import { jsonc } from '../libraries.js';

/** Reads JSON with comments. A damaged file is listed, and gives what can be made out. */
export function readJson(disk: Disk, file: string): { value: Record<string, unknown>; isWhole: boolean } {
  const text = disk.textOf(file);
  if (text === undefined) return { value: {}, isWhole: false };
  try {
    return { value: recordOf(JSON.parse(text)), isWhole: true };
  } catch {
    return readLoosely(disk, file, text);
  }
}

function readLoosely(disk: Disk, file: string, text: string) {
  const errors: ParseError[] = [];
  try {
    const value = recordOf(
      jsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }),
    );
    const [first] = errors;
    if (first) {
      const cause = jsonc().printParseErrorCode(first.error);
      disk.skip(file, `only partly read: invalid JSON on line ${lineAt(text, first.offset)} (${cause})`);
    }
    return { value, isWhole: !first };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    disk.skip(file, 'nested too deeply');
    return { value: {}, isWhole: false };
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

export function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((it) => typeof it === 'string');
}
