import { bypassesIn } from '../../src/semantics/advice/bypasses.js';
import { isValidation } from '../../src/semantics/advice/unreachable.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { bypassProblem } from './problems.js';

export const check: Check<JvmProgram> = (program) =>
  bypassesIn(program)
    .filter(({ losses }) => !isValidation(losses[0].advice))
    .map((bypass) => bypassProblem(program, bypass));
