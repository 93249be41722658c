import { ownerOf } from '../../src/model/walk.js';
import { containerOf } from '../../src/semantics/containers/detect.js';
import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import type { Check } from '../rule.js';
import { hierarchyProblems } from './invalid/hierarchy.js';
import { typeProblems } from './invalid/types.js';
import { oncePerPlace } from './wording.js';

/** The errors are Hibernate Validator's, and Micronaut has a validator of its own. */
export const check: Check<JvmProgram> = (program) =>
  oncePerPlace([...typeProblems(program), ...hierarchyProblems(program)]).filter(
    ({ owner }) => owner && containerOf(program, ownerOf(owner)) !== 'micronaut',
  );
