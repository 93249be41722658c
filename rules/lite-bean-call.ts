import type { Rule } from './rule.js';
import { check as spring } from './spring/lite-bean-call.js';

export const liteBeanCall: Rule = {
  id: 'lite-bean-call',
  summary: 'A direct call to a `@Bean` method builds a second instance',
  jvm: [spring],
};
