import { check as containers } from './containers/unproxyable-method.js';
import { check as jvm } from './jvm/unproxyable-method.js';
import type { Rule } from './rule.js';
import { check as spring } from './spring/unproxyable-method.js';
import { check as typescript } from './typescript/unproxyable-method.js';

export const unproxyableMethod: Rule = {
  id: 'unproxyable-method',
  summary: 'Advice stands on a method that its mechanism cannot reach',
  jvm: [jvm, spring, containers],
  typescript: [typescript],
};
