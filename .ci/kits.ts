// Runs the conformance kits of ../shared against the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

const CHECKOUT = join(import.meta.dirname, '..');
const KITS = join(CHECKOUT, '..', 'shared', 'conformance');

async function runKit(name: string, ...args: string[]): Promise<void> {
  const kit = spawn(process.execPath, [join(KITS, name, 'run.mjs'), ...args], {
    cwd: CHECKOUT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output, [code]] = await Promise.all([text(kit.stdout), once(kit, 'exit')]);
  console.log(`${name} ${args.join(' ')}\n${code === 0 ? output.trim().split('\n').at(-1) : output}`);
  if (code !== 0) process.exitCode = 1;
}

async function runKitOnServer(name: string, ...serveOptions: string[]): Promise<void> {
  const empty = mkdtempSync(join(tmpdir(), 'ostis-kit-'));
  const command = [join(CHECKOUT, 'dist', 'ostis.js'), 'serve', empty, '--port', '0', ...serveOptions];
  const server = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    if (!url) throw new Error(`The server for the ${name} kit did not start.`);
    await runKit(name, '--url', url);
  } finally {
    server.kill();
    await ended;
    rmSync(empty, { recursive: true, force: true });
  }
}

async function runOtherKits(): Promise<void> {
  await runKitOnServer('wire', '--bare');
  await runKitOnServer('actions');
  await runKit('agent-specs');
  await runKit('scs', '--corpus');
}

// The small SCs cases take as long as all the rest.
await Promise.all([runKit('scs'), runOtherKits()]);
