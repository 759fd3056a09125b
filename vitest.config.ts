import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit is only against hangs: no test passes or fails by its speed.
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000, maxWorkers: 2 },
});
