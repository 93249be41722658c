import { check as aspects } from './aspects/advice-not-enabled.js';
import { check as containers } from './containers/advice-not-enabled.js';
import type { Rule } from './rule.js';
import { check as spring } from './spring/advice-not-enabled.js';
import { check as typescript } from './typescript/advice-not-enabled.js';
import { check as validation } from './validation/advice-not-enabled.js';

export const adviceNotEnabled: Rule = {
  id: 'advice-not-enabled',
  summary: 'Nothing switches the advice on or reads it',
  jvm: [spring, aspects, validation, containers],
  typescript: [typescript],
};
