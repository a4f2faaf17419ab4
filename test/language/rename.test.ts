import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { encode } from '../../main/scs/encoding.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { answer } from '../../main/workbench/area.ts';
import { createArea } from '../../main/workbench/handlers/language.ts';
import { specificationChecks } from '../../main/workbench/specification-checks.ts';
import { drawing } from '../scs/support.ts';
import type { Files } from '../support/folders.ts';
import { caretIn, CITIES, openProject } from './support.ts';

const legacy = (text: string) => Buffer.from(encode(text, { name: 'windows-1251', bom: false }));

async function openArea(files: Files) {
  const { root, workspace } = await openProject({ ...CITIES, ...files });
  const { requests } = createArea({
    workspace,
    specifications: specificationChecks(workspace),
    notify() {},
  } as any);
  return {
    memory: workspace.memory,
    workspace,
    read: (file: string) => readFileSync(join(root, file)),
    ask: async (method: string, params: object) => answer(requests, `language.${method}`, params, 1),
  };
}

it('renames in every file, in its own encoding, and run-time facts stay attached', async () => {
  const { memory, workspace, read, ask } = await openArea({
    ...drawing('<node id="1" parent="0" idtf="minsk" type="node/const/perm/general"/>'),
    'kb/old.scs': legacy('// minsk\r\nminsk -> [Минск minsk]; minsk_2;;\r\n'),
    'kb/outer.scs': 's = [*^"file://part.scsi"*];;',
    'kb/part.scsi': 'a -> minsk;;',
  });
  const minsk = findByIdentifier(memory, 'minsk');
  const onElement = memory.generateConnector(
    ScType.ConstPermPosArc,
    memory.generateNode(ScType.ConstNode),
    minsk,
  );
  const onItsArc = memory.generateConnector(
    ScType.ConstPermPosArc,
    minsk,
    memory.graph.incoming.first[minsk],
  );
  const count = memory.elementCount;

  const { files } = (await ask('renameShared', { name: 'minsk', newName: 'mensk' })) as any;
  expect(files.sort()).toEqual(['kb/belarus.scs', 'kb/minsk.scs', 'kb/old.scs', 'kb/part.scsi', 'main.gwf']);
  expect(read('kb/old.scs')).toEqual(legacy('// minsk\r\nmensk -> [Минск minsk]; minsk_2;;\r\n'));
  expect(String(read('main.gwf'))).toContain('idtf="mensk"');
  expect([findByIdentifier(memory, 'mensk'), findByIdentifier(memory, 'minsk')]).toEqual([minsk, 0]);
  expect([memory.exists(onElement), memory.exists(onItsArc), memory.elementCount]).toEqual([
    true,
    true,
    count,
  ]);
  expect(workspace.diagnostics().filter(({ severity }) => severity === 'error')).toEqual([]);
});

it('renames a global name, and one that is given by hand', async () => {
  const { read, ask } = await openArea({
    'kb/a.scs': '.box -> x;; ..it => nrel_system_identifier: [thing];;',
    'kb/b.scs': 'y -> .box;;',
  });
  await ask('renameShared', { name: '.box', newName: '.crate' });
  await ask('renameShared', { name: 'thing', newName: 'item' });
  expect(`${read('kb/a.scs')} ${read('kb/b.scs')}`).toBe(
    '.crate -> x;; ..it => nrel_system_identifier: [item];; y -> .crate;;',
  );
});

it.each([
  ['minsk', 'belarus', /in use already/],
  ['minsk', 'sc_node_class', /in use already/],
  ['minsk', 'Минск', /not a name/],
  ['minsk', 'a;; b', /not a name/],
  ['minsk', '', /not a name/],
  ['minsk', '_minsk', /another sort/],
  ['minsk', '..minsk', /another sort/],
  ['nrel_main_idtf', 'nrel_title', /built in/],
  ['lang_en', 'lang_english', /built in/],
  ['nrel_capital', 'nrel_seat', /kb\/broken\.scs .* has errors/],
  ['nowhere', 'somewhere', /No source/],
])('refuses to rename %s to "%s", and writes nothing', async (name, newName, reason) => {
  const { read, ask } = await openArea({ 'kb/broken.scs': 'a => nrel_capital: ;;' });
  await expect(ask('renameShared', { name, newName })).rejects.toThrow(reason);
  for (const [file, text] of Object.entries(CITIES)) expect(String(read(file))).toBe(text);
});

it('renames local names and aliases within the text', async () => {
  const { service } = await openProject({ 'kb/part.scsi': '..shared -> x;;' });
  const rename = (marked: string, newName: string) => {
    const [source, position] = caretIn(marked);
    return applyEdits(source.text, service.rename(source, position, newName));
  };
  expect(rename('..¦a -> b;; c -> ..a; ..ab;;', '..z')).toBe('..z -> b;; c -> ..z; ..ab;;');
  expect(rename('@¦a = b;; c -> @a;;', '@z')).toBe('@z = b;; c -> @z;;');
  expect(() => rename('..¦a -> ..b;;', '..b')).toThrow(/in use already/);
  expect(() => rename('..¦shared = [*^"file://part.scsi"*];;', '..z')).toThrow(/includes/);
  expect(() => rename('a -¦> b;;', 'z')).toThrow(/Put the caret on a name/);
});

it('answers only about files within reach of the window', async () => {
  const { ask } = await openArea({});
  await expect(ask('diagnostics', { file: '../outside.scs', text: '' })).rejects.toMatchObject({
    code: 'out-of-reach',
  });
});
