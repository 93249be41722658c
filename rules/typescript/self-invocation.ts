import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import type { Check } from '../rule.js';

export const check: Check<TypeScriptProgram> = () => [];
