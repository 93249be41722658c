import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    exclude: ['**/node_modules/**', 'test/oracle-jvm/**', 'test/oracle-libraries/**'],
    globalSetup: 'test/support/global-setup.js',
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
