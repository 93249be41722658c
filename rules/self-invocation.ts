import { check as jvm } from './jvm/self-invocation.js';
import type { Rule } from './rule.js';
import { check as typescript } from './typescript/self-invocation.js';

export const selfInvocation: Rule = {
  id: 'self-invocation',
  summary: 'A call through `this` skips the advice of the method it calls',
  jvm: [jvm],
  typescript: [typescript],
};
