import { check as containers } from './containers/ignored-annotation.js';
import type { Rule } from './rule.js';
import { check as spring } from './spring/ignored-annotation.js';
import { check as typescript } from './typescript/ignored-annotation.js';
import { check as validation } from './validation/ignored-annotation.js';

export const ignoredAnnotation: Rule = {
  id: 'ignored-annotation',
  summary: 'An annotation is placed or written so that nothing honours it',
  jvm: [spring, validation, containers],
  typescript: [typescript],
};
