import { check as jvm } from './jvm/validation-not-triggered.js';
import type { Rule } from './rule.js';
import { check as typescript } from './typescript/validation-not-triggered.js';
import { check as validation } from './validation/validation-not-triggered.js';

export const validationNotTriggered: Rule = {
  id: 'validation-not-triggered',
  summary: 'Nothing checks these constraints',
  jvm: [validation, jvm],
  typescript: [typescript],
};
