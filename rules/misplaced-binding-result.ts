import type { Rule } from './rule.js';
import { check as validation } from './validation/misplaced-binding-result.js';

export const misplacedBindingResult: Rule = {
  id: 'misplaced-binding-result',
  summary: 'A `BindingResult` cannot receive its errors',
  jvm: [validation],
};
