import { inspect } from 'node:util';
import { printable } from '../support/printable.js';
import { UserError } from '../support/user-error.js';

export function reportFailure(error: unknown): void {
  process.stderr.write(`proxylint: ${printable(describe(error))}\n`);
}

function describe(error: unknown): string {
  if (process.env.PROXYLINT_DEBUG) return inspect(error);
  if (error instanceof UserError) return error.message;
  return `Internal failure: ${error instanceof Error ? error.message : String(error)}\nThis is a bug in proxylint. Set PROXYLINT_DEBUG=1 to see where it happened.`;
}
