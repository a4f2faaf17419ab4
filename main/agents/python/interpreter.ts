import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const IS_WINDOWS: boolean = process.platform === 'win32';

const PYTHON_COMMANDS = IS_WINDOWS ? ['py', 'python', 'python3'] : ['python3', 'python'];
const PROBE = 'import sys; assert sys.version_info >= (3, 8); print(sys.executable)';
const PROBE_TIMEOUT_MS = 30_000;

export function pythonOfEnvironment(folder: string): string {
  return IS_WINDOWS ? join(folder, 'Scripts', 'python.exe') : join(folder, 'bin', 'python');
}

/** The executable of the user's Python 3.8 or later. Running it tells a real one from a store stub. */
export async function findUserPython(env: NodeJS.ProcessEnv = process.env): Promise<string | undefined> {
  for (const command of PYTHON_COMMANDS) {
    const executable = await promisify(execFile)(command, ['-X', 'utf8', '-c', PROBE], {
      env,
      timeout: PROBE_TIMEOUT_MS,
      windowsHide: true,
    }).then(
      ({ stdout }) => stdout.trim(),
      () => '',
    );
    if (executable) return executable;
  }
  return undefined;
}

/** The workspace's `.venv` if it has one, otherwise the user's Python. */
export async function findPython(root: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const own = pythonOfEnvironment(join(root, '.venv'));
  return existsSync(own) ? own : findUserPython(env);
}
