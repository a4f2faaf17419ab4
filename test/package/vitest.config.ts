// `npm run test:package`, after a build. Apart from `npm test`, because it installs from the registry.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/package/*.test.ts'],
    // npm 10 builds dist/ again as it packs, whatever it is told.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
