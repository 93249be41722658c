import { check as aspects } from './aspects/broken-advice.js';
import { check as containers } from './containers/broken-advice.js';
import type { Rule } from './rule.js';

export const brokenAdvice: Rule = {
  id: 'broken-advice',
  summary: 'Advice triggers itself without end or can never proceed',
  jvm: [aspects, containers],
};
