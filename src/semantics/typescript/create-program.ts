import type { ProgramInput } from '../program.js';
import type { TypeScriptProgram } from './program.js';

export function createTypeScriptProgram(input: ProgramInput): TypeScriptProgram {
  throw new Error(`${input.sources.length} TypeScript files are not read yet`);
}
