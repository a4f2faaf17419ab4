// The processes that are measured: the ostis command, and a peer's two binaries.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHECKOUT, OSTIS } from '../support/cli.ts';
import { WireClient } from '../support/wire-client.ts';
import type { Bench } from './options.ts';

export interface Server {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

/** One store of one product. */
export interface System {
  /** From nothing. Returns what it printed. */
  build(): Promise<string>;
  /** Resolves once a request has been answered. */
  serve(): Promise<Server>;
}

/** sc-machine may drop a message that comes sooner after the handshake. */
export const HANDSHAKE_MS = 300;
const KEPT_OUTPUT = 1 << 16;
const POLL_MS = 5;
const HEALTH_PATIENCE_MS = 100;

const running = new Set<ChildProcess>();

export function stopAll(): void {
  for (const child of running) child.kill('SIGKILL');
}

function start(command: string, args: string[], cwd = CHECKOUT) {
  const child = spawn(command, args, { cwd, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].on('data', (chunk) => (output[stream] = (output[stream] + chunk).slice(-KEPT_OUTPUT)));
  }
  running.add(child);
  const ended = once(child, 'close').finally(() => running.delete(child));
  const failure = () => new Error(`${command} ${args.join(' ')} failed:\n${output.stdout}${output.stderr}`);
  return { child, output, ended, failure };
}

/** Returns its standard output. */
export async function runToEnd(command: string, args: string[], cwd?: string): Promise<string> {
  const { output, ended, failure } = start(command, args, cwd);
  const [code] = await ended;
  if (code !== 0) throw failure();
  return output.stdout;
}

/** Runs a script of ours or a kit's, which prints JSON. */
export async function runScript(script: string, ...args: string[]): Promise<any> {
  return JSON.parse(await runToEnd(process.execPath, ['--expose-gc', script, ...args, '--json']));
}

export function ourSystem({ node, scratch }: Bench, sources: string) {
  const newData = () => mkdtempSync(join(scratch, 'data-'));
  let data = newData();
  const update = () => runToEnd(node, [OSTIS, 'build', sources, '--data', data]);
  return {
    update,
    build: () => ((data = newData()), update()),
    /** `wrapper` is a command that runs the rest of its line. */
    async serve(wrapper: string[] = []): Promise<Server> {
      const [command, ...args] = [...wrapper, node, OSTIS, 'serve', sources, '--data', data, '--port', '0'];
      const server = start(command, args);
      await Promise.race([once(server.child.stdout, 'data'), server.ended]);
      const url = server.output.stdout.trim();
      if (!url.startsWith('ws://') || !(await answers(url))) throw server.failure();
      const stop = async () => void (server.child.kill() && (await server.ended));
      return { url, pid: server.child.pid!, stop };
    },
  };
}

/** Without sources, it serves an empty base. All settings that are not given are the peer's defaults. */
export function peerSystem({ peerBin, scratch }: Bench, sources?: string): System {
  const folder = mkdtempSync(join(scratch, 'peer-'));
  const storage = join(folder, 'kb.bin');
  const configured = (port: number) => {
    const settings = [
      '[sc-memory]',
      `storage = ${storage}`,
      'dump_memory = false',
      'dump_memory_statistics = false',
    ];
    const server = ['[sc-server]', 'host = 127.0.0.1', `port = ${port}`, 'parallel_actions = true'];
    const log = ['log_type = File', 'log_file = sc-server.log', 'log_level = Info'];
    writeFileSync(join(folder, 'peer.ini'), [...settings, ...server, ...log, ''].join('\n'));
    return ['--config', join(folder, 'peer.ini')];
  };
  return {
    build() {
      const args = [...configured(0), '--input', sources!, '--output', storage, '--clear'];
      return runToEnd(join(peerBin!, 'sc-builder'), args, folder);
    },
    async serve() {
      const port = await freePort();
      const args = [...configured(port), '--extensions', join(peerBin!, '..', 'lib', 'extensions')];
      const server = start(join(peerBin!, 'sc-machine'), sources ? args : [...args, '--clear'], folder);
      const url = `ws://127.0.0.1:${port}/ws_json`;
      const ready = async () => {
        while (running.has(server.child) && !(await answers(url, HEALTH_PATIENCE_MS))) await sleep(POLL_MS);
      };
      await Promise.race([ready(), server.ended]);
      if (!running.has(server.child)) throw server.failure();
      // Killed, so that the time which it takes to save its memory is not held against it.
      const stop = async () => void (server.child.kill('SIGKILL') && (await server.ended));
      return { url, pid: server.child.pid!, stop };
    },
  };
}

async function freePort(): Promise<number> {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

export async function connect(url: string): Promise<WireClient> {
  const client = await WireClient.connect(url);
  await sleep(HANDSHAKE_MS);
  return client;
}

/** It asks at once, so a peer that may drop the message is given little patience, and asked again. */
async function answers(url: string, patienceMs = 60_000): Promise<boolean> {
  const client = await WireClient.connect(url).catch(() => undefined);
  if (!client) return false;
  const impatience = setTimeout(() => void client.close(), patienceMs);
  try {
    await client.settle();
    return true;
  } catch {
    return false;
  } finally {
    clearTimeout(impatience);
    await client.close();
  }
}

/** As `ostis build` prints it. */
export const elementCountIn = (printed: string): number => Number(/(\d+) elements/.exec(printed)![1]);

export function residentBytes(pid: number): number {
  if (process.platform !== 'win32') return Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])) * 1024;
  return Number(execFileSync('powershell', ['-Command', `(Get-Process -Id ${pid}).WorkingSet64`]));
}
