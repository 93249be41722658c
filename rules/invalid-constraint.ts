import type { Rule } from './rule.js';
import { check as validation } from './validation/invalid-constraint.js';

export const invalidConstraint: Rule = {
  id: 'invalid-constraint',
  summary: 'The validator rejects a constraint declaration at run time',
  jvm: [validation],
};
