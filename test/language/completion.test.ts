import { expect, it } from 'vitest';
import { SNIPPETS } from '../../main/language/snippets.ts';
import { resolveIdentifier } from '../../main/memory/identifiers.ts';
import { writeFiles } from '../support/folders.ts';
import { caretIn, CITIES, openProject } from './support.ts';

async function completer() {
  const project = await openProject();
  const items = (marked: string) => project.service.complete(...caretIn(marked), 'en').items;
  return { ...project, items, labels: (marked: string) => items(marked).map(({ label }) => label) };
}

it('finds an element by a part of its name, or of a main identifier in either language', async () => {
  const { items, labels } = await completer();
  expect(labels('x -> mins¦')[0]).toBe('minsk');
  expect(labels('x <- city¦')[0]).toBe('concept_city');
  expect(labels('x => nmi¦')[0]).toBe('nrel_main_idtf');
  expect(items('x <- ГОР¦;;')[0]).toMatchObject({
    label: 'concept_city',
    insert: 'concept_city',
    detail: 'город',
  });
  expect(labels('x -> белар¦')).toEqual(['belarus']);
  expect(labels('x -> республика_бел¦')).toEqual(['belarus']);
});

it('replaces the whole word at the caret', async () => {
  const { service } = await completer();
  expect(service.complete(...caretIn('x -> Ми¦нс;;'), 'ru')).toMatchObject({
    typed: 'Ми',
    range: { column: 6, endColumn: 10 },
  });
});

it('offers relations before a colon, and writes the colon where it is missing', async () => {
  const { items } = await completer();
  expect([...new Set(items('x => ¦: y;;').map(({ kind }) => kind))]).toEqual(['relation', 'role']);
  expect(items('x -> ¦: y;;')[0].kind).toBe('role');
  expect(items('x => c¦: y;;').map(({ label }) => label)).not.toContain('concept_city');
  expect(items('x => capi¦: y;;')[0].insert).toBe('nrel_capital');
  expect(items('x => capi¦')[0].insert).toBe('nrel_capital: ');
  expect(items('x _=> capi¦')[0].insert).toBe('nrel_capital:: ');
  expect(items('x -> centre¦')[0].insert).toBe('rrel_centre: ');
  expect(items('x <- ci¦')[0].label).toBe('concept_city');
});

it('offers the ten event classes in a primary initiation condition', async () => {
  const { labels } = await completer();
  const condition = 'a => nrel_primary_initiation_condition: ';
  expect(labels(`${condition}(¦`)).toEqual(
    Array(10).fill(expect.stringMatching(/^sc_event_(after|before)_/)),
  );
  expect(labels(`${condition}(выход¦ => x);;`)).toHaveLength(2);
  expect(labels(`${condition}(sc_event_after_generate_edge => ¦`)[0]).toBe('action_initiated');
  expect(labels('a => nrel_sc_agent_action_class: ¦')[0]).toMatch(/^action_/);
});

it('offers connectors after an element, and nothing inside texts and comments', async () => {
  const { labels } = await completer();
  expect(labels('x ¦').slice(0, 3)).toEqual(['->', '<-', '=>']);
  for (const text of ['x -> [min¦];;', 'x -> [min¦', '// min¦', '/* min¦ */', 'x -> "min¦";;'])
    expect(labels(text)).toEqual([]);
  expect(labels('/* a */ x -> [b]; mins¦')).toContain('minsk');
});

it('knows the unsaved names of open files, and the local names of this one only', async () => {
  const { service, labels } = await completer();
  service.diagnostics({ file: 'kb/other.scs', text: 'zebra => nrel_main_idtf: [зебра]; -> ..zed;;' });
  expect(labels('x -> ze¦')).toEqual(['zebra']);
  expect(labels('x -> зеб¦')).toEqual(['zebra']);
  expect(labels('@one = a;; x -> @¦;; @two = b;;')).toEqual(['@one']);
  expect(labels('..mine -> a;; x -> ..m¦')).toEqual(['..mine']);
  service.close('kb/other.scs');
  expect(labels('x -> zeb¦')).toEqual([]);
});

it('follows saves and changes made at run time', async () => {
  const { root, workspace, labels } = await completer();
  expect(labels('x -> Минск¦')).toEqual(['minsk']);
  const made = resolveIdentifier(workspace.memory, 'made_by_agent');
  writeFiles(root, { 'kb/minsk.scs': CITIES['kb/minsk.scs'].replace('Минск', 'Менск') });
  await workspace.sync();
  expect(labels('x -> Минск¦')).toEqual([]);
  expect(labels('x -> Менск¦')).toEqual(['minsk']);
  expect(labels('x -> made_by¦')).toEqual(['made_by_agent']);
  workspace.memory.erase(made);
  workspace.memory.commit();
  expect(labels('x -> made_by¦')).toEqual([]);
});

it('has snippets that check without errors as they stand', async () => {
  const { service, items } = await completer();
  expect(items('agent¦')[0]).toMatchObject({ label: 'agent', kind: 'snippet' });
  for (const { body, places } of SNIPPETS.filter(({ places }) => places.includes('subject'))) {
    const text = body
      .replace(/\$\{\d[:|]([^,}]*)[^}]*\}/g, '$1')
      .replaceAll('$1', 'name')
      .replace('$0', '');
    const found = service
      .diagnostics({ file: 'kb/new.scs', text })
      .filter(({ severity, code }) => severity !== 'hint' && code !== 'agent-action-class-unserved');
    expect(found, `${places}: ${text}`).toEqual([]);
  }
});
