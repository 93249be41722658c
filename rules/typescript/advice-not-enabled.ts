import type { TypeScriptProgram } from '../../src/semantics/typescript/program.js';
import type { Check } from '../rule.js';
import { missingAppliers } from './advice-not-enabled/appliers.js';
import { missingLibraryParts } from './advice-not-enabled/libraries.js';
import { unreadMetadata } from './advice-not-enabled/metadata.js';
import { validationSwitchedOff } from './advice-not-enabled/validation.js';

export const check: Check<TypeScriptProgram> = (program) => [
  ...unreadMetadata(program),
  ...missingAppliers(program),
  ...missingLibraryParts(program),
  ...validationSwitchedOff(program),
];
