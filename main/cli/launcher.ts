#!/usr/bin/env node
// The `ostis` command. This file alone must run on Node 20, so it imports the rest only once that is safe.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

const NEEDED_NODE = 24;
const RELAUNCHED = 'OSTIS_RELAUNCHED';

/** The binary of the optional `node` package. */
function bundledNode(): string | undefined {
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((file) => existsSync(file));
  } catch {
    return undefined;
  }
}

function relaunch(): void {
  const node = process.env[RELAUNCHED] ? undefined : bundledNode();
  const refuse = (): void => {
    console.error(
      `ostis needs Node ${NEEDED_NODE}, and this is Node ${process.versions.node}. Install a newer Node, or ` +
        'install ostis-workstation again with its optional dependencies and their install scripts.',
    );
    process.exitCode = 2;
  };
  if (!node) return refuse();

  const child = spawn(node, process.argv.slice(1), {
    // The channel carries nothing. It closes when this process ends, however it ends.
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [RELAUNCHED]: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // On Windows the console tells the child itself, and `kill` would end it with no time to close.
    process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  }
  child.on('error', refuse);
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal ?? 'SIGKILL']));
}

function endWithLauncher(): void {
  delete process.env[RELAUNCHED];
  const end = (): void => void process.kill(process.pid, 'SIGKILL');
  if (!process.connected) end();
  process.on('disconnect', end);
  process.channel?.unref();
}

if (Number.parseInt(process.versions.node) < NEEDED_NODE) {
  relaunch();
} else {
  if (process.env[RELAUNCHED]) endWithLauncher();
  module.enableCompileCache();
  const { main } = await import('./program.ts');
  await main(process.argv);
}
