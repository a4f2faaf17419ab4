import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { licenseNotices } from './tools/license-notices.ts';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const notices = licenseNotices('third-party-licenses.txt');

export default defineConfig({
  root: fromRoot('renderer'),
  // Every route begins with the run's token, so the page names its files relatively.
  base: './',
  plugins: [svelte({ configFile: fromRoot('svelte.config.js') }), notices.write],
  worker: { format: 'es', plugins: () => [notices.collect] },
  logLevel: 'warn',
  build: {
    outDir: fromRoot('dist/renderer'),
    emptyOutDir: true,
    target: 'es2023',
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
    // Monaco is large, but it is loaded on demand and from this machine.
    chunkSizeWarningLimit: 16_000,
  },
});
