import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { valueKindOf } from '../../main/memory/link-values.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { Bench } from './support.ts';

describe('a save', () => {
  test('applies only the difference, even within a sentence', async () => {
    const bench = await Bench.open({
      'a.scs': 'cat -> tom; felix; => nrel_idtf: [Cat] (* <- lang_ru;; *);;',
    });
    const [link] = bench.memory.contents.find('Cat');
    const kept = [bench.arc('cat', 'tom'), bench.arc('cat', link), bench.arc('lang_ru', link)];
    const notes = kept.map((addr) => bench.annotate(addr));
    const report = await bench.save({ 'a.scs': 'cat => nrel_idtf: [Cat] (* <- lang_ru;; *); -> tom; cat;;' });
    expect(report).toMatchObject({ compiled: ['a.scs'], generated: 1, erased: 5, losses: [] });
    expect([...kept, ...notes].every((addr) => bench.memory.exists(addr))).toBe(true);
    expect(bench.addr('felix')).toBe(0);
  });

  test('keeps the addresses of a renamed file and of a sentence that moves', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> [text]; ..own;;\ny -> z;;' });
    const report = await bench.save({
      'a.scs': undefined,
      'b.scs': 'x -> [text]; ..own;;',
      'c.scs': 'y -> z;;',
    });
    expect(report).toMatchObject({ generated: 0, erased: 0, removed: ['a.scs'] });
    expect(bench.workspace.origins(bench.arc('y', 'z')).places).toMatchObject([{ file: 'c.scs', line: 1 }]);
  });

  test('raises events for what it changes, once all of it is there', async () => {
    const bench = await Bench.open({ 'a.scs': 'action_initiated -> old;;' });
    const seen: boolean[] = [];
    bench.memory.subscribe({
      eventClass: Keynodes.sc_event_after_generate_outgoing_arc,
      element: Keynodes.action_initiated,
      handler: ({ otherElement }) => void seen.push(bench.arc('greeting', otherElement) !== 0),
    });
    await bench.save({ 'a.scs': 'action_initiated -> old; fresh;;', 'b.scs': 'greeting -> fresh;;' });
    await expect.poll(() => seen).toEqual([true]);
  });

  test('reports the run-time facts that it takes away', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;\nx -> z;;' });
    bench.annotate(bench.annotate(bench.arc('x', 'z')));
    const { losses } = await bench.save({ 'a.scs': 'x -> y;;' });
    expect(losses).toMatchObject([{ place: { file: 'a.scs', line: 2 }, connectors: 2 }]);
  });

  test('with an error keeps the last good facts, also over a restart', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;' });
    const report = await bench.save({ 'a.scs': 'x -> ;;', 'b.scs': 'p -> q;;' });
    expect(report.refused).toEqual(['a.scs']);
    expect((await bench.reopen()).compiled).toEqual([]);
    expect(bench.workspace.diagnostics()).toMatchObject([{ file: 'a.scs', severity: 'error' }]);
    expect([bench.arc('x', 'y'), bench.arc('p', 'q')]).not.toContain(0);
  });

  test('of an included or linked file rebuilds those that read it', async () => {
    const bench = await Bench.open({
      'a.scs': 's = [*^"file://part.scsi"*];; pic = "file://img/p.bin";;',
      'part.scsi': '',
    });
    await bench.save({ 'part.scsi': '\nx -> y;;', 'img/p.bin': 'bytes' });
    expect(bench.textOf('pic')).toBe('bytes');
    expect(bench.workspace.origins(bench.arc('x', 'y')).places).toMatchObject([
      { file: 'part.scsi', line: 2 },
    ]);
    await bench.save({ img: undefined });
    expect(bench.textOf('pic')).toBe('');
  });
});

describe('run-time facts', () => {
  test('hold a name that no file mentions, for as long as they last', async () => {
    const bench = await Bench.open({ 'a.scs': 'x <- sc_node_class;;' });
    const x = bench.addr('x');
    const note = bench.annotate(x);
    await bench.save({ 'a.scs': '' });
    expect([bench.addr('x'), bench.typeOf('x'), bench.workspace.kindOf(x)]).toEqual([
      x,
      ScType.ConstNode,
      'run-time',
    ]);
    bench.memory.erase(note);
    await bench.save({ 'a.scs': 'p -> q;;' });
    expect(bench.addr('x')).toBe(0);
  });

  test('keep a name and a type that a file only borrowed', async () => {
    const bench = await Bench.open();
    bench.run('x <- sc_node_class;;');
    const x = bench.addr('x');
    await bench.save({ 'a.scs': 'x <- sc_node_tuple;;' });
    expect([bench.problems(), bench.typeOf('x')]).toEqual([[], ScType.ConstNodeTuple]);
    await bench.save({ 'a.scs': undefined });
    expect([bench.addr('x'), bench.typeOf('x')]).toEqual([x, ScType.ConstNodeClass]);
  });

  test('an erased source fact stays erased until its sentence changes', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;\nx -> gone;;' });
    bench.memory.erase([bench.arc('x', 'y'), bench.addr('gone')]);
    await bench.reopen();
    await bench.save({ 'a.scs': 'p -> q;;\nx  ->  y;; // same\nx -> gone;;' });
    expect([bench.arc('x', 'y'), bench.addr('gone')]).toEqual([0, 0]);
    await bench.save({ 'a.scs': 'p -> q;;\nx -> y; z;;\nx => gone;;' });
    expect([bench.arc('x', 'y'), bench.arc('x', 'gone')]).not.toContain(0);
  });

  test('a changed content stays until the file changes it', async () => {
    const bench = await Bench.open({ 'a.scs': 'level = [low];;' });
    bench.memory.setContent(bench.addr('level'), 'high');
    await bench.save({ 'a.scs': 'level = [low];; level -> x;;', 'b.scs': 'y -> level;;' });
    expect(bench.textOf('level')).toBe('high');
    await bench.save({ 'a.scs': 'level = [^"int:3"];;' });
    expect([bench.textOf('level'), valueKindOf(bench.memory, bench.addr('level'))]).toEqual(['3', 'int']);
  });

  test('a pinned name outlasts its last mention', async () => {
    const bench = await Bench.open({ 'a.scs': 'x -> y;;' });
    const x = bench.addr('x');
    bench.workspace.pin(() => [x], { throughSaves: true });
    await bench.save({ 'a.scs': '' });
    expect([bench.addr('x'), bench.addr('y')]).toEqual([x, 0]);
  });
});

describe('files that disagree', () => {
  test('a type conflict shows both places, and ends when either gives way', async () => {
    const bench = await Bench.open({ 'b.scs': '\nx <- sc_node_class;;' });
    await bench.save({ 'a.scs': 'x <- sc_node_tuple; -> y;;' });
    expect(bench.workspace.diagnostics()).toMatchObject([
      { file: 'a.scs', line: 1, code: 'type-conflict', related: [{ file: 'b.scs', line: 2 }] },
    ]);
    expect((await bench.save({ 'b.scs': 'x <- sc_node_class; -> z;;' })).refused).toEqual(['a.scs']);
    expect(bench.arc('x', 'z')).not.toBe(0);
    await bench.save({ 'b.scs': 'x -> z;;' });
    expect([bench.problems(), bench.typeOf('x')]).toEqual([[], ScType.ConstNodeTuple]);
  });

  test('two files can change a type one after the other', async () => {
    const bench = await Bench.open({ 'a.scs': 'x <- sc_node_class;;', 'b.scs': 'x <- sc_node_class;;' });
    await bench.save({ 'a.scs': 'x <- sc_node_tuple;;' });
    await bench.save({ 'b.scs': 'x <- sc_node_tuple;;' });
    expect([bench.problems(), bench.typeOf('x')]).toEqual([[], ScType.ConstNodeTuple]);
  });

  test('of two contents the first in path order wins', async () => {
    const bench = await Bench.open({ 'b.scs': 'x = [second];;' });
    await bench.save({ 'a.scs': 'x = [first];;' });
    expect([bench.textOf('x'), bench.problems()]).toEqual(['first', ['b.scs:1 content-conflict']]);
    await bench.save({ 'a.scs': undefined });
    expect([bench.textOf('x'), bench.problems()]).toEqual(['second', []]);
  });

  test("the user's file wins over the built-in ontology, without a word", async () => {
    const bench = await Bench.open({}, { bare: false });
    const { workspace } = bench;
    const addr = bench.addr('lang_en');
    const type = bench.typeOf('lang_en');
    expect(workspace.origins(addr).places[0].file).toMatch(/^ostis:base\//);
    await bench.save({ 'a.scs': 'lang_en <- sc_node_tuple;;' });
    expect([bench.problems(), bench.typeOf('lang_en'), workspace.kindOf(addr)]).toEqual([
      [],
      ScType.ConstNodeTuple,
      'source',
    ]);
    await bench.save({ 'a.scs': undefined });
    expect([bench.typeOf('lang_en'), workspace.kindOf(addr)]).toEqual([type, 'built-in']);
    await bench.reopen({ bare: true });
    expect(bench.graph()).toEqual((await bench.cleanBuild()).graph());
  });
});

test('a name given by hand names its element for later files, while it is given', async () => {
  const giver = '..x => nrel_system_identifier: [cat];;';
  const bench = await Bench.open({ 'a.scs': giver, 'b.scs': 'cat <- sc_node_class; -> tom;;' });
  expect([bench.memory.contents.find('cat').length, bench.typeOf('cat')]).toEqual([1, ScType.ConstNodeClass]);
  const cat = bench.addr('cat');
  await bench.save({ 'a.scs': '..x -> y;;' });
  expect([bench.memory.typeOf(cat), bench.typeOf('cat')]).toEqual([ScType.ConstNode, ScType.ConstNodeClass]);
  expect(bench.arc('cat', 'tom')).not.toBe(0);
});

test('reopening compiles only what changed while it was closed, and keeps addresses', async () => {
  const bench = await Bench.open({ 'a.scs': 'x -> y;;', 'b.scs': 'p -> q;;', 'c.scs': 'm -> n;;' });
  const arc = bench.arc('x', 'y');
  await bench.workspace.close();
  utimesSync(join(bench.root, 'a.scs'), 1000, 1000);
  bench.write({ 'b.scs': 'p -> r;;', 'c.scs': undefined });
  expect(await bench.reopen()).toMatchObject({ compiled: ['b.scs'], removed: ['c.scs'] });
  expect([bench.arc('x', 'y'), bench.addr('m')]).toEqual([arc, 0]);
});

test('every element tells where it came from', async () => {
  const bench = await Bench.open({ 'a.scs': 'y -> x;;', 'b.scs': 'z -> x;;\nx = [text];;' });
  const { workspace, memory } = bench;
  const placesOf = (addr: number) =>
    workspace.origins(addr).places.map(({ file, line }) => `${file}:${line}`);
  const x = bench.addr('x');
  expect(placesOf(x)).toEqual(['b.scs:2', 'b.scs:1', 'a.scs:1']);
  expect(workspace.origins(x, 1).moreFiles).toBe(1);
  expect(workspace.filesMentioning(x)).toEqual(['b.scs', 'a.scs']);
  for (const addr of memory.elements())
    expect(placesOf(addr).length > 0).toBe(workspace.kindOf(addr) === 'source');
  expect(workspace.origins(bench.annotate(x))).toMatchObject({ kind: 'run-time', places: [] });
  const made = memory.ownedBy(workspace.ownerOfModule('greeter'), () =>
    memory.generateNode(ScType.ConstNode),
  );
  await bench.reopen();
  expect(bench.workspace.origins(made)).toMatchObject({ kind: 'module', module: 'greeter' });
});

test('a rename keeps the address of the element and of its facts', async () => {
  const bench = await Bench.open({ 'a.scs': 'cat -> tom;;', 'b.scs': 'animal => cat;;' });
  const [cat, arc] = [bench.addr('cat'), bench.arc('cat', 'tom')];
  const note = bench.annotate(arc);
  const report = await bench.workspace.rename('cat', 'feline', [
    { file: 'a.scs', bytes: 'feline -> tom;;' },
    { file: 'b.scs', bytes: 'animal => feline;;' },
  ]);
  expect(report).toMatchObject({ generated: 0, erased: 0 });
  expect([bench.addr('cat'), bench.addr('feline'), bench.arc('note', arc)]).toEqual([0, cat, note]);
});

test('a preview shows unsaved text, and an overlay keeps it', async () => {
  const bench = await Bench.open(
    { 'a.scs': 'x <- sc_node_class;;', 'b.scs': 'p -> q;;' },
    { inMemory: true },
  );
  const { workspace } = bench;
  expect(workspace.preview('b.scs', 'x <- sc_node_tuple;;', (found) => found)).toMatchObject([
    { code: 'type-conflict' },
  ]);
  const inside = workspace.preview('b.scs', '\np -> r;;', () => [
    bench.addr('q'),
    workspace.origins(bench.addr('r')).places,
  ]);
  expect(inside).toMatchObject([0, [{ file: 'b.scs', line: 2 }]]);
  expect([bench.problems(), bench.addr('r')]).toEqual([[], 0]);
  await workspace.setOverlay('b.scs', 'p -> r;;');
  await workspace.setOverlay('new.scs', 'p -> s;;');
  expect([bench.arc('p', 'r'), bench.arc('p', 's')]).not.toContain(0);
  await workspace.setOverlay('b.scs', undefined);
  await workspace.setOverlay('new.scs', undefined);
  expect([bench.addr('r'), bench.addr('s')]).toEqual([0, 0]);
});

test.each(['x -> ;;', 'taken <- sc_node_tuple;;'])(
  'a file with the error %s keeps its facts through a rename',
  async (error) => {
    const bench = await Bench.open({
      'a.scs': 'x -> y;; l = [first];;',
      'm.scs': 'taken <- sc_node_class;; l = [second];;',
    });
    const arc = bench.arc('x', 'y');
    const note = bench.annotate(arc);
    await bench.save({ 'a.scs': error });
    await bench.save({ 'a.scs': undefined, 'z.scs': error });
    await bench.reopen();
    expect(bench.memory.exists(note)).toBe(true);
    expect(bench.workspace.origins(arc).places.map(({ file }) => file)).toEqual(['z.scs']);
    expect(bench.workspace.diagnostics().filter(({ severity }) => severity === 'error')).toMatchObject([
      { file: 'z.scs' },
    ]);
    await bench.save({ 'z.scs': 'x -> y;; l = [first];;' });
    expect(bench.arc('x', 'y')).toBe(arc);
    expect(bench.textOf('l')).toBe('second');
  },
);
