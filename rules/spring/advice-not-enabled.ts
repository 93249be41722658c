import type { JvmProgram } from '../../src/semantics/jvm/program.js';
import { applicationsIn } from '../../src/semantics/spring/applications.js';
import type { Check } from '../rule.js';
import { hiddenProxies } from './not-enabled/current-proxy.js';
import { familiesLeftOff } from './not-enabled/families.js';

export const check: Check<JvmProgram> = (program) => [
  ...applicationsIn(program).flatMap((application) => familiesLeftOff(program, application)),
  ...hiddenProxies(program),
];
