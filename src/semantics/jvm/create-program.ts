import type { ProgramInput } from '../program.js';
import type { JvmProgram } from './program.js';

export function createJvmProgram(input: ProgramInput): JvmProgram {
  throw new Error(`${input.sources.length} JVM files are not resolved yet`);
}
