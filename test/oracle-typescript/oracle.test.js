import { join } from 'node:path';
import { oracleSuite } from './harness/suite.js';

oracleSuite({
  cases: join(import.meta.dirname, 'cases'),
  nodeModules: join(import.meta.dirname, '../../node_modules'),
});
