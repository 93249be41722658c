import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { countsReporter } from './harness/counts.js';

export default defineConfig({
  test: {
    root: join(import.meta.dirname, '../..'),
    include: ['test/oracle-jvm/**/*.test.js'],
    // One worker without isolation, so that all files share each runtime's JVM.
    maxWorkers: 1,
    isolate: false,
    testTimeout: 900_000,
    reporters: [countsReporter(), 'default'],
  },
});
