import { check as jvm } from './jvm/override-drops-advice.js';
import type { Rule } from './rule.js';
import { check as spring } from './spring/override-drops-advice.js';
import { check as typescript } from './typescript/override-drops-advice.js';

export const overrideDropsAdvice: Rule = {
  id: 'override-drops-advice',
  summary: "An override or inherited route loses its parent's advice",
  jvm: [jvm, spring],
  typescript: [typescript],
};
