import { check as containers } from './containers/unproxyable-class.js';
import { check as jvm } from './jvm/unproxyable-class.js';
import type { Rule } from './rule.js';
import { check as spring } from './spring/unproxyable-class.js';
import { check as typescript } from './typescript/unproxyable-class.js';

export const unproxyableClass: Rule = {
  id: 'unproxyable-class',
  summary: 'A class needs a proxy and cannot have one',
  jvm: [jvm, spring, containers],
  typescript: [typescript],
};
