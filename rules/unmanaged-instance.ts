import { check as containers } from './containers/unmanaged-instance.js';
import { check as jvm } from './jvm/unmanaged-instance.js';
import type { Rule } from './rule.js';
import { check as typescript } from './typescript/unmanaged-instance.js';

export const unmanagedInstance: Rule = {
  id: 'unmanaged-instance',
  summary: 'An advised class is built with `new` or never registered',
  jvm: [jvm, containers],
  typescript: [typescript],
};
