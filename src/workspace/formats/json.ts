import type { ParseError } from 'jsonc-parser';
import { jsonc } from '../libraries.js';
import { partlyRead } from './damage.js';

/** Reads JSON with comments. Damaged text gives a `problem`, and what can be made out. */
export function parseJson(text = ''): { value: Record<string, unknown>; problem?: string } {
  try {
    return { value: recordOf(JSON.parse(text)) };
  } catch {
    return parseLoosely(text);
  }
}

function parseLoosely(text: string): ReturnType<typeof parseJson> {
  const errors: ParseError[] = [];
  try {
    const value = recordOf(jsonc().parse(text, errors, { allowTrailingComma: true }));
    const [first] = errors;
    return {
      value,
      problem:
        first && partlyRead(text, first.offset, `invalid JSON (${jsonc().printParseErrorCode(first.error)})`),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { value: {}, problem: 'nested too deeply' };
  }
}

export function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((it) => typeof it === 'string');
}
