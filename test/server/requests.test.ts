import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { NoPersistence } from '../../main/memory/change.ts';
import { attachIdentifier } from '../../main/memory/identifiers.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { LOG_CAPACITY } from '../../main/server/request-log.ts';
import { addr, anyMember, arc, link, node, OUTGOING_ARC_MADE, ref, times } from '../support/wire-requests.ts';
import { serve } from './support.ts';

const get = (link: number) => ({ command: 'get', addr: link });

test('what is no request gets the bare string, and the connection goes on', async () => {
  const client = await (await serve()).connect();
  const texts = ['', '{', '[]', 'null', '{"id":1}', '{"id":"1","payload":[]}', '{"id":1e999,"payload":[]}'];
  for (const message of [...texts, Buffer.from([0x22, 0xff, 0x22])]) {
    expect(await client.raw(message)).toBe('Invalid request message');
  }
  expect(await client.request('dance', [])).toMatchObject({ status: 0, errors: /dance/, payload: [] });
});

test('a health check is answered, and ends the connection', async () => {
  const client = await (await serve()).connect();
  expect(await client.raw('{"type":"healthcheck"}')).toBe('OK');
  expect((await client.closed).code).toBe(1000);
});

test('replies of every frame size come back whole', async () => {
  const client = await (await serve()).connect();
  const texts = [...times(60, (n) => 'я'.repeat(n)), ...times(8, (n) => 'x'.repeat(65_450 + n * 2)), '🌊\0"'];
  const links: number[] = await client.ask('create_elements', texts.map(link));
  const replies = await Promise.all(links.map((each) => client.ask('content', [get(each)])));
  expect(replies.map(([{ value }]) => value)).toEqual(texts);
});

test.each([
  ['2', 'int', 2],
  ['2.0', 'float', 2],
  ['-2.00e1', 'float', -20],
  ['2E+2', 'float', 200],
  ['2.05', 'float', 2.05],
  ['9007199254740991', 'int', 2 ** 53 - 1],
  ['"{\\"content\\": 2.0}"', 'string', '{"content": 2.0}'],
])('the content %s is a %s', async (written, type, value) => {
  const client = await (await serve()).connect();
  const command = `{"el":"link","type":35,"content" : ${written}}`;
  const { payload } = await client.raw(`{"id":1,"type":"create_elements","payload":[${command}]}`);
  expect(await client.ask('content', [get(payload[0])])).toEqual([{ type, value }]);
});

test('a failed batch names its item and changes nothing', async () => {
  const { memory, connect } = await serve();
  const client = await connect();
  const before = memory.elementCount;
  const reply = await client.request('create_elements', [node(), link('lost'), arc(ref(0), ref(7))]);
  expect(reply.errors).toMatch(/^payload\[2\]: "trg"/);
  const watch = (element: number) => ({ type: OUTGOING_ARC_MADE, addr: element });
  expect((await client.request('events', { create: [watch(Keynodes.myself), watch(0)] })).status).toBe(0);
  expect([memory.elementCount, memory.events.subscriptionCount]).toEqual([before, 0]);
});

test('a search lists a large set under its identifier as soon as it has one', async () => {
  const { memory, connect } = await serve();
  const client = await connect();
  const [set] = await client.ask('create_elements', [
    node(),
    ...times(100, () => arc(ref(0), addr(Keynodes.myself))),
  ]);
  const names = async () =>
    Object.keys((await client.ask('search_template', [anyMember(set)])).aliases).slice(1);
  expect(await names()).toEqual([]);
  const pair = attachIdentifier(memory, set, 'crowd') + 1;
  expect(await names()).toEqual(['crowd']);
  memory.setType(pair, ScType.CommonArc);
  expect(await names()).toEqual([]);
  memory.setType(pair, ScType.ConstCommonArc);
  expect(await names()).toEqual(['crowd']);
});

test('nothing that is sent reads a file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ostis-wire-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'private.scs');
  writeFileSync(file, 'private_fact -> private_member;;');
  const { memory, connect } = await serve();
  const client = await connect();
  const url = pathToFileURL(file).href;

  const texts = [`note = "${url}";;`, `part = [*^"${url}"*];;`];
  expect((await client.request('create_elements_by_scs', texts)).payload).toEqual([1, 0]);
  expect((await client.request('generate_template', texts[1])).status).toBe(0);
  const [path] = await client.ask('create_elements', [link(file)]);
  expect(await client.ask('content', [get(path)])).toEqual([{ type: 'string', value: file }]);
  expect(memory.substrings.find('private_fact')).toEqual([]);
});

test('parse_scs gives the tree in text order, and errors at their places', async () => {
  const client = await (await serve()).connect();
  const [good, bad] = await client.ask('parse_scs', ['a -> b;;', 'a -> b;;\nc -> ;;']);
  const leaves = (rule: any): string[] =>
    rule.children.length > 0 ? rule.children.flatMap(leaves) : [`${rule.ruleType} ${rule.token}`];
  expect(leaves(good.root)).toEqual(['idtf_system a', 'connector ->', 'idtf_system b']);
  expect([good.errors, bad.errors]).toMatchObject([[], [{ position: { beginLine: 2 } }]]);
});

test('a write that the store refuses is refused, raises no event and leaves the reads alone', async () => {
  const persistence = new NoPersistence();
  const { memory, connect } = await serve({}, new ScMemory({ persistence }));
  const client = await connect();
  const [set] = await client.ask('create_elements', [node()]);
  await client.ask('events', { create: [{ type: OUTGOING_ARC_MADE, addr: set }] });
  const addMember = () => client.request('create_elements', [node(), arc(addr(set), ref(0))]);
  const before = memory.elementCount;

  const { write } = persistence;
  persistence.write = () => {
    throw new Error('The disk is full.');
  };
  const [refused, found] = await Promise.all([addMember(), client.ask('search_template', [anyMember(set)])]);
  expect(refused).toMatchObject({ status: 0, payload: [], errors: expect.stringContaining('disk is full') });
  expect([found.addrs, client.events, memory.elementCount]).toEqual([[], [], before]);

  persistence.write = write;
  expect((await addMember()).status).toBe(1);
  await client.settle();
  expect(client.events).toHaveLength(1);
});

test('the log keeps only the latest requests, and only the beginning of each', async () => {
  const { server, connect } = await serve();
  const client = await connect();
  await Promise.all(times(LOG_CAPACITY, () => client.settle()));
  await client.request('content', 'x'.repeat(100_000));
  const entries = server.log.entries;
  expect(entries.map(({ sequence }) => sequence)).toEqual(times(LOG_CAPACITY, (index) => index + 2));
  expect(entries.at(-1)).toMatchObject({
    client: 1,
    type: 'content',
    error: expect.stringContaining('list'),
  });
  expect(JSON.stringify(entries.at(-1)).length).toBeLessThan(1000);
});
