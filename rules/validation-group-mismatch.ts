import type { Rule } from './rule.js';
import { check as typescript } from './typescript/validation-group-mismatch.js';
import { check as validation } from './validation/validation-group-mismatch.js';

export const validationGroupMismatch: Rule = {
  id: 'validation-group-mismatch',
  summary: 'Validation groups leave constraints unchecked',
  jvm: [validation],
  typescript: [typescript],
};
