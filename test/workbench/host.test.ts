import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import type { EngineState } from '../../main/workbench/api/app.ts';
import type { EngineLink } from '../../main/workbench/engine-link.ts';
import { WorkbenchHost } from '../../main/workbench/host/workbench-host.ts';

/** Stands in for the supervisor, so that a test can hold the engine in any phase. */
class StandInEngine implements EngineLink {
  state: EngineState = { phase: 'none' };
  trusted = false;
  readonly #listeners = new Set<(state: EngineState) => void>();

  enter(state: EngineState) {
    this.state = state;
    for (const listener of this.#listeners) listener(state);
  }
  async open(_path: string, { trusted }: { trusted: boolean }) {
    this.trusted = trusted;
    this.enter({ phase: 'loading' });
  }
  async close() {
    this.enter({ phase: 'none' });
  }
  async recover() {}
  setTrusted(trusted: boolean) {
    this.trusted = trusted;
  }
  async request(method: string) {
    return `answer to ${method}`;
  }
  disconnect() {}
  onState(listener: (state: EngineState) => void) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
  onNotification() {
    return () => {};
  }
}

let scratch: string;
let engine: StandInEngine;
let host: WorkbenchHost;
let port: string;
let token: string;

async function startHost() {
  engine = new StandInEngine();
  host = await WorkbenchHost.start({
    engine,
    initWorkspace: (folder) => void mkdirSync(folder),
    userData: join(scratch, 'home'),
    pages: join(scratch, 'pages'),
  });
  port = new URL(host.url).port;
  token = new URL(host.url).searchParams.get('token')!;
}

beforeEach(async () => {
  scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'ostis-host-')));
  for (const folder of ['pages', 'one', 'two']) mkdirSync(join(scratch, folder));
  writeFileSync(join(scratch, 'pages', 'index.html'), 'the window');
  writeFileSync(join(scratch, 'private.txt'), 'private');
  await startHost();
});

afterEach(async () => {
  await host.close();
  rmSync(scratch, { recursive: true });
});

async function get(path: string, headers = {}, method = 'GET'): Promise<IncomingMessage> {
  const [response] = await once(
    httpRequest({ host: '127.0.0.1', port, path, headers, method }).end(),
    'response',
  );
  return response.resume();
}

function connect(url = host.socketUrl, headers = {}): Promise<WebSocket> {
  const socket = new WebSocket(url, { headers });
  return once(socket, 'open').then(() => socket);
}

let lastId = 0;
function ask(socket: WebSocket, method: string, params?: unknown): Promise<any> {
  const id = ++lastId;
  socket.send(JSON.stringify({ id, method, params }));
  return new Promise((resolve) =>
    socket.on('message', (data) => JSON.parse(String(data)).id === id && resolve(JSON.parse(String(data)))),
  );
}

describe('the guard', () => {
  test('leads from the printed address to the page, under a strict policy', async () => {
    expect((await get(`/?token=${token}`)).headers.location).toBe(`/${token}/`);
    const { statusCode, headers } = await get(`/${token}/`);
    expect(statusCode).toBe(200);
    expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
    expect(headers['referrer-policy']).toBe('no-referrer');
  });

  test('refuses a missing or wrong token', async () => {
    const wrong = 'x'.repeat(token.length);
    for (const path of ['/', '/index.html', '/?token=', `/?token=${wrong}`, `/${wrong}/`, `/${token}x/`]) {
      expect((await get(path)).statusCode, path).toBe(403);
    }
    await expect(connect(host.socketUrl.replace(token, wrong))).rejects.toThrow('403');
    await expect(connect(`ws://127.0.0.1:${port}/api`)).rejects.toThrow('403');
  });

  test('refuses another Host or Origin, even with the token', async () => {
    const strangers = [
      { Host: `site.invalid:${port}` },
      { Host: '127.0.0.1' },
      { Origin: 'https://site.invalid' },
      { Origin: `http://127.0.0.1:${Number(port) + 1}` },
      { Origin: 'null' },
    ];
    for (const headers of strangers) {
      expect((await get(`/${token}/`, headers)).statusCode).toBe(403);
      await expect(connect(host.socketUrl, headers)).rejects.toThrow('403');
    }
    const socket = await connect(host.socketUrl, { Origin: `http://127.0.0.1:${port}` });
    expect((await ask(socket, 'app.state')).result.workspace).toBeNull();
  });

  test('serves nothing but the files of the window', async () => {
    for (const route of ['../private.txt', '..%2fprivate.txt', '%2e%2e/private.txt', '..\\private.txt']) {
      expect([403, 404], route).toContain((await get(`/${token}/${route}`)).statusCode);
    }
    expect((await get(`/${token}/`, {}, 'POST')).statusCode).toBe(405);
  });

  test('has a new token for each run', async () => {
    const old = token;
    await host.close();
    await startHost();
    expect((await get(`/${old}/`)).statusCode).toBe(403);
  });
});

describe('requests', () => {
  test('bad ones are refused by name, and the host goes on', async () => {
    const socket = await connect();
    expect((await ask(socket, 'app.constructor')).error.code).toBe('unknown-method');
    expect((await ask(socket, 'app.open', { path: 5 })).error.message.en).toContain('params.path');
    expect((await ask(socket, 'app.open', { path: join(scratch, 'none') })).error.code).toBe('not-found');
    expect((await ask(socket, 'files.list')).error.code).toBe('no-workspace');
    socket.send('{');
    expect((await once(socket, 'close'))[0]).toBe(1007);
    expect((await ask(await connect(), 'app.recent')).result).toEqual([]);
  });

  test('wait for the engine, but never reach another workspace', async () => {
    const socket = await connect();
    await ask(socket, 'app.open', { path: join(scratch, 'one') });
    const forOne = ask(socket, 'files.list');
    await ask(socket, 'app.open', { path: join(scratch, 'two') });
    const forTwo = ask(socket, 'files.list');
    expect((await forOne).error.code).toBe('no-workspace');
    engine.enter({ phase: 'ready' });
    expect((await forTwo).result).toBe('answer to files.list');
  });
});

describe('what outlives a run', () => {
  test('trust is kept outside the folder, and for that folder only', async () => {
    host.app.open(join(scratch, 'one'));
    expect(engine.trusted).toBe(false);
    host.app.setTrusted(true);
    expect(readdirSync(join(scratch, 'one'))).toEqual([]);
    await host.close();
    await startHost();
    host.app.open(join(scratch, 'one'));
    expect(engine.trusted).toBe(true);
    host.app.open(join(scratch, 'two'));
    expect(engine.trusted).toBe(false);
    expect(host.app.recent().map(({ name }) => name)).toEqual(['two', 'one']);
  });

  test('a new system is trusted, and never takes a folder that holds something', async () => {
    await expect(host.app.create(scratch, 'pages')).rejects.toMatchObject({ code: 'exists' });
    await host.app.create(scratch, 'fresh');
    expect(engine.trusted).toBe(true);
  });

  test('the window gets back what it kept, and damaged settings do no harm', async () => {
    await ask(await connect(), 'app.remember', { path: 'one', key: '../tabs', value: ['а'] });
    await host.close();
    writeFileSync(join(scratch, 'home', 'settings.json'), '{"theme":');
    await startHost();
    const socket = await connect();
    expect((await ask(socket, 'app.recall', { path: 'one' })).result).toEqual({ '../tabs': ['а'] });
    expect((await ask(socket, 'app.recall', { path: 'two' })).result).toEqual({});
    expect(host.app.state.preferences.theme).toBe('system');
  });
});
