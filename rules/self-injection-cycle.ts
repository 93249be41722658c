import type { Rule } from './rule.js';
import { check as spring } from './spring/self-injection-cycle.js';

export const selfInjectionCycle: Rule = {
  id: 'self-injection-cycle',
  summary: 'A self-reference fails at start-up',
  jvm: [spring],
};
