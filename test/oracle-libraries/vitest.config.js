import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/oracle-libraries/*.test.js'], testTimeout: 300_000 },
});
