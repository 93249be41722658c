import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';

export const check: Check<JvmProgram> = () => [];
