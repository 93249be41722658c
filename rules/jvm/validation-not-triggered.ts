import { bypassesIn } from '../../src/semantics/advice/bypasses.js';
import { isValidation, unreachableIn } from '../../src/semantics/advice/unreachable.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { bypassProblem, unreachableProblem } from './problems.js';

/** Self-calls and unreachable methods that lose method validation and nothing graver. */
export const check: Check<JvmProgram> = (program) => [
  ...bypassesIn(program)
    .filter(({ losses }) => isValidation(losses[0].advice))
    .map((bypass) => bypassProblem(program, bypass)),
  ...unreachableIn(program)
    .filter(({ advice }) => isValidation(advice[0]))
    .map((fault) => unreachableProblem(program, fault)),
];
