import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { argumentProblems } from './not-triggered/arguments.js';
import { beanProblems } from './not-triggered/beans.js';
import { inputProblems } from './not-triggered/inputs.js';
import { propertyProblems } from './not-triggered/properties.js';
import { oncePerPlace } from './wording.js';

export const check: Check<JvmProgram> = (program) =>
  oncePerPlace([
    ...inputProblems(program),
    ...argumentProblems(program),
    ...beanProblems(program),
    ...propertyProblems(program),
  ]);
