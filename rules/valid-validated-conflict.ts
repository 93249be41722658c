import type { Rule } from './rule.js';
import { check as typescript } from './typescript/valid-validated-conflict.js';
import { check as validation } from './validation/valid-validated-conflict.js';

export const validValidatedConflict: Rule = {
  id: 'valid-validated-conflict',
  summary: '`@Valid` and `@Validated` work against each other',
  jvm: [validation],
  typescript: [typescript],
};
