// Playwright's global set-up: finds a browser for the tests, or installs one. It never lets them be skipped.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPLICATIONS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

export function installedBrowser(): string | undefined {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (root) => root ?? [],
  );
  return [
    ...COMMANDS.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsRoots.flatMap((root) => WINDOWS_PROGRAMS.map((program) => join(root, program))),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

function run(command: string, ...args: string[]): boolean {
  console.error(`No browser was found for the tests. Running: ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

/** Debian's package brings the system libraries that it needs, which Playwright's download does not. */
function installFromDebian(): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  if (run('apt-get', 'update')) run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium');
  return installedBrowser();
}

function installFromPlaywright(): string | undefined {
  run(
    process.execPath,
    createRequire(import.meta.url).resolve('@playwright/test/cli'),
    'install',
    'chromium',
    '--no-shell',
  );
  return installedBrowser();
}

export default function findBrowser(): void {
  const browser =
    process.env.OSTIS_TEST_BROWSER || installedBrowser() || installFromDebian() || installFromPlaywright();
  if (!browser) {
    throw new Error(
      'The browser tests need Chromium, Chrome or Edge. Install one, or name it in OSTIS_TEST_BROWSER.',
    );
  }
  process.env.OSTIS_TEST_BROWSER = browser;
}
