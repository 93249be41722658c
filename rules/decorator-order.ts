import type { Rule } from './rule.js';
import { check as typescript } from './typescript/decorator-order.js';

export const decoratorOrder: Rule = {
  id: 'decorator-order',
  summary: 'A wrapping decorator drops what was recorded beneath it',
  typescript: [typescript],
};
