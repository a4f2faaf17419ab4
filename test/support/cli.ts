// The built `ostis` command, as a process.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const CHECKOUT = join(import.meta.dirname, '..', '..');
export const OSTIS = join(CHECKOUT, 'dist', 'ostis.js');

export interface LaunchOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  /** Another Node, or another installation's ostis.js. */
  node?: string;
  script?: string;
}

export class Ostis {
  readonly child: ChildProcess;
  /** The exit code, or null after a signal. */
  readonly ended: Promise<number | null>;
  stdout = '';
  stderr = '';

  constructor(args: string[], { cwd, env, node = process.execPath, script = OSTIS }: LaunchOptions = {}) {
    this.child = spawn(node, [script, ...args], {
      cwd,
      env: { ...process.env, LC_ALL: 'C', ...env },
    });
    this.child.stdout!.setEncoding('utf8').on('data', (chunk) => (this.stdout += chunk));
    this.child.stderr!.setEncoding('utf8').on('data', (chunk) => (this.stderr += chunk));
    this.ended = once(this.child, 'close').then(([code]) => code);
  }

  /** Resolves with the first match in the stream, and fails if the process ends without one. */
  printed(pattern: RegExp, stream: 'stdout' | 'stderr' = 'stdout'): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(this[stream]);
        if (match) resolve(match[0]);
      };
      look();
      this.child[stream]!.on('data', look);
      void this.ended.then((code) =>
        reject(new Error(`ostis ended with ${code} before ${pattern}:\n${this.stderr}`)),
      );
    });
  }

  stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    this.child.kill(signal);
    return this.ended;
  }
}

/** Starts a command, which is killed when the test ends. */
export function launch(args: string[], options?: LaunchOptions): Ostis {
  const process = new Ostis(args, options);
  onTestFinished(async () => void (await process.stop()));
  return process;
}

/** Runs a command to its end. */
export async function ostis(...args: string[]) {
  const process = launch(args);
  const code = await process.ended;
  return { code, stdout: process.stdout, stderr: process.stderr };
}

/** `ostis serve` on a free port, once it is ready. */
export async function serve(path: string, ...args: string[]): Promise<Ostis & { url: string }> {
  const process = launch(['serve', path, '--port', '0', ...args]);
  return Object.assign(process, { url: await process.printed(/ws:\/\/\S+(?=\n)/) });
}
