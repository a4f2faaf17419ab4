// `ostis open`, with a shell script as a stand-in for Electron's binary.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CHECKOUT, launch } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

function openWith(script: string, path: string) {
  const folder = temporaryFolder({ electron: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, 'electron'), 0o755);
  // With this PATH, no browser is launched either.
  const env = { ELECTRON_OVERRIDE_DIST_PATH: folder, OSTIS_HOME: folder, DISPLAY: 'stand-in', PATH: folder };
  return launch(['open', path, '--port', '0'], { env });
}

describe.runIf(process.platform === 'linux')('ostis open', () => {
  test('gives Electron the application, the path and the options', async () => {
    const system = temporaryFolder();
    const command = openWith('echo "$1|$2|$OSTIS_ENGINE_SETTINGS"', system);
    expect(await command.ended).toBe(0);
    expect(command.stdout).toBe(`${CHECKOUT}|${system}|{"command":"open","port":0}\n`);
  });

  test('refuses a missing path before it starts Electron', async () => {
    const command = openWith('echo started', join(temporaryFolder(), 'gone'));
    expect([await command.ended, command.stdout]).toEqual([2, '']);
  });

  test('serves the browser if Electron cannot start', async () => {
    const command = openWith('exit 127', temporaryFolder());
    const page = await fetch(await command.printed(/http:\/\/\S+(?=\n)/));
    expect(await page.text()).toContain('<title>OSTIS Workstation');
    await command.printed(
      /^Electron could not start, so the workbench is served for the browser\.\n/,
      'stderr',
    );
  });
});
