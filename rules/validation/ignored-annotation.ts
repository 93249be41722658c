import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { markedTypes } from '../../src/semantics/validation/constraints.js';
import type { Check } from '../rule.js';
import { kotlinProblems } from './ignored/kotlin.js';
import { namespaceProblems } from './ignored/namespace.js';
import { placementProblems } from './ignored/placement.js';

export const check: Check<JvmProgram> = (program) => [
  ...namespaceProblems(program),
  ...markedTypes(program).flatMap((type) => [
    ...placementProblems(program, type),
    ...kotlinProblems(program, type),
  ]),
];
