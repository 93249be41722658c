import { check as aspects } from './aspects/invalid-pointcut.js';
import type { Rule } from './rule.js';

export const invalidPointcut: Rule = {
  id: 'invalid-pointcut',
  summary: 'A pointcut is rejected, dropped or matches nothing reachable',
  jvm: [aspects],
};
