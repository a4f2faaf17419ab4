import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NoPersistence } from '../../main/memory/change.ts';
import type { HeldEvents } from '../../main/memory/events.ts';
import { Graph } from '../../main/memory/graph.ts';
import { findByIdentifier, identifierOf, resolveIdentifier } from '../../main/memory/identifiers.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScType } from '../../main/memory/sc-type.ts';

function watched(memory = new ScMemory()) {
  const set = memory.generateNode(ScType.ConstNodeClass);
  const seen: number[] = [];
  const eventClass = Keynodes.sc_event_after_generate_outgoing_arc;
  memory.subscribe({ eventClass, element: set, handler: (event) => seen.push(event.connector) });
  const add = () =>
    memory.generateConnector(ScType.ConstPermPosArc, set, memory.generateNode(ScType.ConstNode));
  return { memory, set, seen, add };
}

test('events come after the commit, in order, and never from a failed transaction', async () => {
  const { memory, seen, add } = watched();
  const first = add();
  expect(() =>
    memory.transaction(() => {
      add();
      throw new Error('no');
    }),
  ).toThrow('no');
  memory.trial(add);
  const second = add();
  memory.commit();
  expect(seen).toEqual([]);
  await turn();
  expect(seen).toEqual([first, second]);
});

test('a commit that the store refuses is undone, with its events', async () => {
  const persistence = new NoPersistence();
  const { memory, seen, add } = watched(new ScMemory({ persistence }));
  memory.commit();
  persistence.write = () => {
    throw new Error('refused');
  };
  const arc = add();
  expect(() => memory.commit()).toThrow('refused');
  await turn();
  expect([memory.exists(arc), seen]).toEqual([false, []]);
});

test('held events wait for their release, and blocked ones never come', async () => {
  const { memory, seen, add } = watched();
  const held: HeldEvents = [];
  const arc = memory.events.hold(held, () => {
    memory.events.block(add);
    return add();
  });
  await turn();
  expect(seen).toEqual([]);
  memory.events.release(held);
  await turn();
  expect(seen).toEqual([arc]);
});

test('an erase handler still reads the element, which is gone before and after', async () => {
  const memory = new ScMemory();
  const cat = resolveIdentifier(memory, 'cat');
  const names: unknown[] = [];
  memory.subscribe({
    eventClass: Keynodes.sc_event_before_erase_element,
    element: cat,
    readsErased: true,
    handler: () => names.push(identifierOf(memory, cat)),
  });
  memory.erase(cat);
  expect(memory.exists(cat)).toBe(false);
  await turn();
  expect(names).toEqual(['cat']);
  expect([memory.exists(cat), findByIdentifier(memory, 'cat'), memory.events.subscriptionCount]).toEqual([
    false,
    0,
    0,
  ]);
});

test('handlers that wake each other for ever leave the event loop its turns', async () => {
  const { memory, set, add } = watched();
  const eventClass = Keynodes.sc_event_after_generate_outgoing_arc;
  const subscription = memory.subscribe({ eventClass, element: set, handler: add });
  add();
  await turn();
  await turn();
  memory.events.unsubscribe(subscription);
  expect(memory.graph.outgoing.degree[set]).toBeGreaterThan(1);
});

test('a transaction cannot wait, and core keynodes cannot be erased', () => {
  const memory = new ScMemory();
  expect(() => memory.transaction(async () => {})).toThrow('cannot be async');
  expect(memory.erase(Keynodes.action)).toBe(0);
});

test('the last address is followed by a refusal that leaves memory whole', () => {
  const memory = new ScMemory({ graph: new Graph(500) });
  const count = memory.elementCount;
  const fill = () => Array.from({ length: 200 }, () => memory.generateNode(ScType.ConstNode));
  expect(() => memory.transaction(fill)).toThrow('all its 500 addresses');
  expect(memory.elementCount).toBe(count);
});

test("so is the last element that the computer's memory has room for", () => {
  const memory = new ScMemory({ graph: new Graph(undefined, 1_280_000) });
  const fill = (count: number) => Array.from({ length: count }, () => memory.generateNode(ScType.ConstNode));
  fill(9000);
  const count = memory.elementCount;
  expect(() => memory.transaction(() => fill(1000))).toThrow('no free memory');
  expect(memory.elementCount).toBe(count);
});
