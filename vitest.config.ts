import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    tags: [{ name: 'slow', description: '`npm test` leaves these out, and `npm run test:all` runs them.' }],
    // The limit is only against hangs: no test passes or fails by its speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // A test often waits for its child, which leaves room for one more.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // Files stay isolated, because test/support registers its clean-up hooks when it is imported.
    isolate: true,
  },
});
