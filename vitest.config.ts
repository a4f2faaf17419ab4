import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: { 'ostis-workstation': fileURLToPath(new URL('main/agents/index.ts', import.meta.url)) },
  },
  test: {
    include: ['test/**/*.test.ts'],
    // The corpora are not part of the project, so only those who have them run these.
    exclude: ['test/package/**', ...(process.env.OSTIS_CORPUS_TESTS ? [] : ['test/corpus/**'])],
    // Many tests wait for a process of their own, so no core need be kept free.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
