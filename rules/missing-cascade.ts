import type { Rule } from './rule.js';
import { check as typescript } from './typescript/missing-cascade.js';
import { check as validation } from './validation/missing-cascade.js';

export const missingCascade: Rule = {
  id: 'missing-cascade',
  summary: 'The constraints of a nested object are never reached',
  jvm: [validation],
  typescript: [typescript],
};
