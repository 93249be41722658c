import type { ProgramInput } from '../program.js';

export interface TypeScriptProgram {
  input: ProgramInput;
}

export function createTypeScriptProgram(input: ProgramInput): TypeScriptProgram {
  return { input };
}
