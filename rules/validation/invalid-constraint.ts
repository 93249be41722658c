import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { hierarchyProblems } from './invalid/hierarchy.js';
import { typeProblems } from './invalid/types.js';
import { oncePerPlace } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace([...typeProblems(program), ...hierarchyProblems(program)]);
