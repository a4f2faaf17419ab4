// The real Python clients for tests, in a virtual environment that is made once and cached.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findUserPython, pythonOfEnvironment } from '../../main/agents/python/interpreter.ts';

const PACKAGES = ['py-sc-client==0.4.0', 'py-sc-kpm==0.4.0'];
const CACHE = join(import.meta.dirname, '../../node_modules/.cache/python');
const ENVIRONMENT = join(CACHE, PACKAGES.join('_').replaceAll('==', '-'));

const run = promisify(execFile);

export interface PythonClients {
  /** An interpreter that has py-sc-client and py-sc-kpm. */
  python: string;
  /** Gives a workspace a `.venv` with both packages. */
  linkInto(workspace: string): void;
}

/**
 * Use as `const clients = await pythonClients()` and `describe.skipIf(!clients)`. Where they cannot be
 * had it warns and gives `undefined`, or throws if `OSTIS_REQUIRE_PYTHON=1`.
 */
export async function pythonClients(): Promise<PythonClients | undefined> {
  try {
    if (!(await isUsable())) await install();
  } catch (error) {
    if (process.env.OSTIS_REQUIRE_PYTHON === '1') throw error;
    const rule = '!'.repeat(80);
    process.stderr.write(`\n${rule}\nTESTS WITH THE PYTHON CLIENTS ARE LEFT OUT\n${error}\n${rule}\n\n`);
    return undefined;
  }
  return {
    python: pythonOfEnvironment(ENVIRONMENT),
    linkInto: (workspace) => symlinkSync(ENVIRONMENT, join(workspace, '.venv'), 'junction'),
  };
}

function isUsable(): Promise<boolean> {
  return run(pythonOfEnvironment(ENVIRONMENT), ['-c', 'import sc_kpm']).then(
    () => true,
    () => false,
  );
}

/** Builds aside and then renames, so that tests running at once never see half an environment. */
async function install(): Promise<void> {
  const python = await findUserPython();
  if (!python) throw new Error('Python 3.8 or later was not found.');
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, 'draft-'));
  try {
    await run(python, ['-m', 'venv', draft]);
    await run(pythonOfEnvironment(draft), ['-m', 'pip', 'install', '--quiet', ...PACKAGES]);
    await publish(draft);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

async function publish(draft: string): Promise<void> {
  const isStale = existsSync(ENVIRONMENT) && !(await isUsable());
  if (isStale) rmSync(ENVIRONMENT, { recursive: true, force: true });
  try {
    renameSync(draft, ENVIRONMENT);
  } catch (error) {
    const anotherTestWasFirst = await isUsable();
    if (!anotherTestWasFirst) throw error;
  }
}
