import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScServer } from '../../main/server/sc-server.ts';
import { WireClient } from '../support/wire-client.ts';
import { serve } from './support.ts';

const hasIpv6 = Object.values(networkInterfaces()).some((all) =>
  all?.some(({ address }) => address === '::1'),
);

/** 101 for a connection that is served, or the status of the refusal. */
async function statusOf(url: string, origin?: string, headers?: Record<string, string>) {
  try {
    const client = await WireClient.connect(url, { origin, headers });
    await client.settle();
    await client.close();
    return 101;
  } catch (error) {
    return Number(/response: (\d+)/.exec(String(error))?.[1]);
  }
}

async function takenPort(host: string) {
  const holder = createServer().listen(0, host);
  await once(holder, 'listening');
  onTestFinished(() => void holder.close());
  return (holder.address() as AddressInfo).port;
}

describe('Origin', () => {
  test.each([
    [undefined, 101],
    ['http://localhost:8000', 101],
    ['https://127.0.0.1', 101],
    ['http://[::1]:3000', 101],
    ['https://friend.example', 101],
    ['http://friend.example', 403],
    ['https://friend.example:8443', 403],
    ['https://stranger.example', 403],
    ['http://localhost.stranger.example', 403],
    ['http://127.0.0.1.stranger.example', 403],
    ['http://localhost@stranger.example', 403],
    ['null', 403],
    ['file://', 403],
  ])('%s gets %i', async (origin, status) => {
    const { url } = await serve({ allowedOrigins: ['https://Friend.example/'] });
    expect(await statusOf(url, origin)).toBe(status);
  });

  test('a page whose name was pointed at this machine is refused, and the log says how to allow it', async () => {
    const { url, server } = await serve();
    expect(await statusOf(url, 'http://stranger.example', { Host: 'stranger.example' })).toBe(403);
    expect(server.log.entries[0].error).toMatch(/stranger\.example.*--allow-origin/);
  });

  test('a misspelt allowed origin stops the start', async () => {
    await expect(serve({ allowedOrigins: ['friend.example'] })).rejects.toMatchObject({ code: 'bad-origin' });
  });
});

describe('the token', () => {
  test('is made up beyond loopback, and only there', () => {
    const tokenOn = (host: string) => new ScServer(new ScMemory(), { host }).token;
    for (const host of ['', 'localhost', '127.0.0.2', '::1', '[::1]']) expect(tokenOn(host)).toBeUndefined();
    for (const host of ['0.0.0.0', '::', 'lab.example']) expect(tokenOn(host)).toMatch(/^[\w-]{32}$/);
  });

  test('is asked of every client, in the URL', async () => {
    const { url } = await serve({ token: 'a b&ключ' });
    const bare = url.split('?')[0];
    expect(await statusOf(url)).toBe(101);
    for (const query of ['', '?token=', '?token=a']) expect(await statusOf(bare + query)).toBe(401);
  });

  test("lets in py-sc-client, whose Origin is the server's own address, but no other site", async () => {
    const { url } = await serve({ token: 'key' });
    expect(await statusOf(url, 'http://lab.example:8090', { Host: 'lab.example:8090' })).toBe(101);
    expect(await statusOf(url, 'http://stranger.example', { Host: 'lab.example:8090' })).toBe(403);
  });
});

describe('listening', () => {
  test.skipIf(!hasIpv6)('is on both loopback addresses', async () => {
    const { server } = await serve();
    for (const host of ['127.0.0.1', '[::1]', 'localhost']) {
      expect(await statusOf(`ws://${host}:${server.port}/`)).toBe(101);
    }
  });

  test.each(hasIpv6 ? ['127.0.0.1', '::1'] : ['127.0.0.1'])(
    'names a port that is busy on %s',
    async (host) => {
      const { server } = await serve();
      const port = await takenPort(host);
      await expect(server.start(port)).rejects.toThrow(new RegExp(`${port}.*--port`));
      expect([server.url, server.failure?.code]).toEqual([undefined, 'port-busy']);
      expect(await statusOf(await server.start(0))).toBe(101);
      expect(server.failure).toBeUndefined();
    },
  );

  test('a stop closes the clients and frees the port', async () => {
    const { server, url, connect } = await serve();
    const client = await connect();
    await server.stop();
    expect((await client.closed).code).toBe(1001);
    expect(await server.start()).toBe(url);
  });

  test('a browser that opens the address is told what it is', async () => {
    const response = await fetch((await serve()).url.replace('ws:', 'http:'));
    expect([response.status, await response.text()]).toEqual([426, expect.stringContaining('sc-server')]);
  });

  test('there is a limit on clients', async () => {
    const { url, connect } = await serve({ limits: { clients: 1 } });
    await connect();
    expect(await statusOf(url)).toBe(503);
  });
});
