import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';

const CHECKOUT = join(import.meta.dirname, '..', '..', '..');

export interface StartOptions {
  /** Files to write into the workspace, by relative path. */
  files?: Record<string, string | Uint8Array>;
  /** A folder to copy into the workspace first; relative to the checkout, such as `kb/starter`. */
  copy?: string;
  /** False leaves the folder untrusted, so that its modules do not run. */
  trusted?: boolean;
  /** More options for `ostis open`. A `--port` here takes the place of `--port 0`. */
  args?: string[];
}

/** The real `ostis open --browser` on a temporary workspace and user-data folder, with its page. */
export class Workstation {
  readonly page: Page;
  /** Holds the workspace and the user-data folder, and has room for whatever else a test needs. */
  readonly scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'ostis-window-')));
  readonly root = join(this.scratch, 'system');
  readonly home = join(this.scratch, 'home');
  url = '';
  /** All that the process has written to stderr. */
  log = '';
  #process: ChildProcess | undefined;
  #args: string[] = [];

  constructor(page: Page) {
    this.page = page;
    mkdirSync(this.root);
    mkdirSync(this.home);
  }

  /** Fills the workspace, opens it, and waits until the workbench is ready. */
  async start({ files = {}, copy, trusted = true, args = [] }: StartOptions = {}): Promise<void> {
    if (copy) cpSync(resolve(CHECKOUT, copy), this.root, { recursive: true });
    for (const [file, contents] of Object.entries(files)) this.write(file, contents);
    if (trusted) writeFileSync(join(this.home, 'settings.json'), JSON.stringify({ trusted: [this.root] }));
    this.#args = args;
    await this.restart();
  }

  /** Kills the process if it runs, starts it again on the same folders, and goes to its new address. */
  async restart(): Promise<void> {
    await this.launch(this.root, ...this.#args);
    await this.ready();
  }

  /** Runs `ostis open` with these arguments and goes to its page, whatever that shows. */
  async launch(...args: string[]): Promise<void> {
    await this.kill();
    const command = [
      join(CHECKOUT, 'dist', 'ostis.js'),
      'open',
      '--browser',
      '--no-launch',
      '--port',
      '0',
      ...args,
    ];
    const child = spawn(process.execPath, command, { env: { ...process.env, OSTIS_HOME: this.home } });
    this.#process = child;
    child.stderr.on('data', (chunk) => (this.log += chunk));
    this.url = await new Promise<string>((found, fail) => {
      let output = '';
      child.on('close', (code) => fail(new Error(`ostis open ended with code ${code}:\n${this.log}`)));
      child.stdout.on('data', (chunk) => {
        const address = /(http:\/\/\S+)\s/.exec((output += chunk));
        if (address) found(address[1]);
      });
    });
    await this.page.goto(this.url);
  }

  async ready(): Promise<void> {
    await expect(this.page.locator('[data-engine="ready"]')).toBeVisible({ timeout: 90_000 });
  }

  /** As `kill -9`: the process gets no chance to tidy up. */
  async kill(): Promise<void> {
    const child = this.#process;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  write(file: string, contents: string | Uint8Array): void {
    mkdirSync(dirname(join(this.root, file)), { recursive: true });
    writeFileSync(join(this.root, file), contents);
  }

  read(file: string): string {
    return readFileSync(join(this.root, file), 'utf8');
  }

  has(file: string): boolean {
    return existsSync(join(this.root, file));
  }

  get statusBar(): Locator {
    return this.page.getByRole('contentinfo');
  }

  /** The sc-server's address, as the status bar shows it. */
  async serverUrl(): Promise<string> {
    return (await this.statusBar.getByText(/^ws:\/\//).innerText()).trim();
  }

  /** Opens a file by its path, through quick open. */
  async openFile(file: string): Promise<void> {
    await this.#pick('ControlOrMeta+P', file, file.split('/').at(-1)!);
  }

  /** Runs a command by its title, through the palette. */
  async command(title: string): Promise<void> {
    await this.#pick('F1', `>${title}`, title);
  }

  /** Shows a view of the side bar or the bottom panel by its English title, and returns it. */
  async show(title: string): Promise<Locator> {
    await this.command(`Show: ${title}`);
    return this.page.locator('[data-part]').and(this.page.getByLabel(title, { exact: true }));
  }

  async #pick(keys: string, query: string, label: string): Promise<void> {
    await this.page.keyboard.press(keys);
    const palette = this.page.getByRole('dialog');
    await palette.getByRole('combobox').fill(query);
    await palette.getByRole('option').filter({ hasText: label }).first().click();
  }
}
