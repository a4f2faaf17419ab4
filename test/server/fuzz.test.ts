import type { Socket } from 'node:net';
import { expect, test } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { incomingOf, outgoingOf } from '../../main/memory/iterators.ts';
import { CORE_KEYNODES, Keynodes } from '../../main/memory/keynodes.ts';
import type { ScMemory } from '../../main/memory/memory.ts';
import { isConnector, isValidType } from '../../main/memory/sc-type.ts';
import { REQUEST_TYPES } from '../../main/server/requests/request-types.ts';
import { times } from '../support/wire-requests.ts';
import { Fuzzer } from './fuzz-requests.ts';
import { serve, until } from './support.ts';

const SEEDS = times(Number(process.env.OSTIS_FUZZ_SEEDS ?? 2), (index) => index + 1);
const REQUESTS = 3000;
/** The words of the engine's own exceptions. In a reply they show a case that no check foresaw. */
const ACCIDENT =
  /Cannot read|is not a function|is not iterable|call stack|Invalid (array|string) length|out of range/;

function damageIn(memory: ScMemory): string[] {
  const damage: string[] = [];
  const elements = [...memory.elements()];
  const connectors = elements.filter((addr) => isConnector(memory.typeOf(addr)));
  if (elements.length !== memory.elementCount) damage.push('the count of elements');
  for (const addr of elements) if (!isValidType(memory.typeOf(addr))) damage.push(`the type of ${addr}`);
  // Only living elements are asked, so a connector that has lost an end is missing here too.
  for (const listOf of [outgoingOf, incomingOf]) {
    const listed = elements.flatMap((addr) => listOf(memory, addr, 0)).sort((a, b) => a - b);
    if (listed.join() !== connectors.join()) damage.push(listOf.name);
  }
  for (const { name } of CORE_KEYNODES)
    if (findByIdentifier(memory, name) !== Keynodes[name]) damage.push(name);
  return damage;
}

test.each(SEEDS)(
  'every request gets a well-formed answer, and memory stays whole (seed %i)',
  async (seed) => {
    const { memory, faults, connect } = await serve();
    const client = await connect();
    const fuzzer = new Fuzzer(seed, () => memory.graph.nextAddr);
    const outcomes = new Set<string>();
    const wrong: string[] = [];

    for (let id = 1; id <= REQUESTS; id++) {
      const type = fuzzer.pick([...REQUEST_TYPES.keys()]);
      const sound = fuzzer.payloads[type]();
      const payload = fuzzer.below(3) === 0 ? (fuzzer.spoil(sound) ?? null) : sound;
      const message = JSON.stringify({ id, type, payload });
      const before = memory.elementCount;
      const reply = await client.raw(message);
      outcomes.add(`${type} ${reply.status}`);
      const isKept =
        reply.id === id &&
        reply.status === Number(reply.errors.length === 0) &&
        (Array.isArray(reply.payload) || Array.isArray(reply.payload.addrs) || type === 'connection_info') &&
        (typeof reply.errors !== 'string' || memory.elementCount === before) &&
        !ACCIDENT.test(JSON.stringify(reply.errors));
      if (!isKept) wrong.push(`${message} → ${JSON.stringify(reply)}`);
    }

    expect([wrong, damageIn(memory), faults, client.strays]).toEqual([[], [], [], []]);
    // The generator must reach both ends of every request. Only `connection_info` cannot fail.
    expect(outcomes.size).toBe(REQUEST_TYPES.size * 2 - 1);
    expect(client.events.length).toBeGreaterThan(0);
    await client.close();
    await until(() => expect(memory.events.subscriptionCount).toBe(0));
  },
);

test.each(SEEDS)('every spoilt envelope gets exactly one answer (seed %i)', async (seed) => {
  const { memory, faults, connect } = await serve();
  const client = await connect();
  const fuzzer = new Fuzzer(seed, () => memory.graph.nextAddr);
  const messages = times(REQUESTS, (id) => {
    const type = fuzzer.pick([...REQUEST_TYPES.keys()]);
    const envelope = { id, type, payload: fuzzer.payloads[type]() };
    return fuzzer.below(2)
      ? fuzzer.garble(JSON.stringify(envelope))
      : String(JSON.stringify(fuzzer.spoil(envelope)));
  });
  const replies = await Promise.all(messages.map((message) => client.raw(message)));
  await client.settle();
  const odd = replies.filter(
    (reply) =>
      reply !== 'Invalid request message' && (reply.event !== 0 || ACCIDENT.test(String(reply.errors))),
  );
  expect([odd, damageIn(memory), faults, client.strays]).toEqual([[], [], [], []]);
});

test('bytes that are no WebSocket frames end only their own connection', async () => {
  const { server, connect } = await serve();
  const bystander = await connect();
  const fuzzer = new Fuzzer(1, () => 0);
  for (let round = 0; round < 40; round++) {
    const client = await connect();
    const { _socket: socket } = client.socket as unknown as { _socket: Socket };
    socket.end(Buffer.from(times(1 + fuzzer.below(200), () => fuzzer.below(256))));
    await client.closed;
  }
  await bystander.settle();
  await until(() => expect(server.clients).toHaveLength(1));
});
