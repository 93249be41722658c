import type { Rule } from './rule.js';
import { check as spring } from './spring/proxy-type-mismatch.js';

export const proxyTypeMismatch: Rule = {
  id: 'proxy-type-mismatch',
  summary: 'Code takes a proxy for its target',
  jvm: [spring],
};
