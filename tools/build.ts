// Bundles everything that runs on Node into dist/. The window is built by Vite.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildTypings } from './build-typings.ts';
import { ENTRY_POINTS } from './entry-points.ts';

const root = join(import.meta.dirname, '..');
const outdir = join(root, 'dist');

function removeOldBundles(): void {
  if (!existsSync(outdir)) return;
  for (const name of readdirSync(outdir)) {
    if (/\.c?js(\.map)?$/.test(name)) rmSync(join(outdir, name));
  }
}

removeOldBundles();
await build({
  absWorkingDir: root,
  entryPoints: ENTRY_POINTS,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
await build({
  absWorkingDir: root,
  entryPoints: ['main/desktop/preload.ts'],
  outfile: join(outdir, 'preload.cjs'),
  bundle: true,
  format: 'cjs',
  external: ['electron'],
  logLevel: 'warning',
});
await buildTypings();
