import fc from 'fast-check';
import { expect, it } from 'vitest';
import { editDistance } from '../../main/scs/likeness.ts';
import { SourceText } from '../../main/scs/source-text.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { damaged, runs, scsText } from '../scs/generators.ts';
import { describeGraph } from '../support/graph.ts';
import { CITIES, openProject } from './support.ts';

async function checker(files = {}) {
  const project = await openProject({ ...CITIES, ...files });
  const check = (text: string, file = 'kb/new.scs') => project.service.diagnostics({ file, text });
  return {
    ...project,
    check,
    codes: (text: string, file?: string) => check(text, file).map(({ code }) => code),
  };
}

it('finds a syntax error in unsaved text, with a fix that mends it', async () => {
  const { check } = await checker();
  const text = 'a -> b;\nc -> d;;';
  const [found] = check(text);
  expect(found).toMatchObject({ severity: 'error', line: 1, column: 7 });
  expect(applyEdits(text, found.fixes![0].edits)).toBe('a -> b;;\nc -> d;;');
});

it('finds a type that conflicts with another file, but not with the saved version of its own', async () => {
  const { check, workspace } = await checker();
  const before = describeGraph(workspace.memory);
  const text = 'concept_city <- sc_node_role_relation;;';
  expect(check(text)).toMatchObject([{ code: 'type-conflict', related: [{ file: 'kb/city.scs' }] }]);
  expect(check(text, 'kb/city.scs')).toEqual([]);
  expect(describeGraph(workspace.memory)).toEqual(before);
});

it('checks an unsaved specification of an agent', async () => {
  const { check } = await checker();
  const text = `my_agent <- abstract_sc_agent;
  => nrel_primary_initiation_condition: (sc_event_add_output_arc => action_initiated);;`;
  const found = check(text).find(({ code }) => code === 'agent-event-class-obsolete')!;
  expect(found).toMatchObject({ line: 2 });
  expect(applyEdits(text, found.fixes![0].edits)).toContain('(sc_event_after_generate_outgoing_arc =>');
});

it('checks fragments and files that nothing includes on their own', async () => {
  const { check } = await checker();
  expect(check('a -> ;;', '')).toMatchObject([{ severity: 'error' }]);
  expect(check('a -> ;;', 'kb/loose.scsi')).toMatchObject([{ severity: 'error' }]);
});

it.each([
  ['x <- concept_cty;;', 'concept_city'],
  ['concept_ctiy -> x;;', 'concept_city'],
  ['x <- Concept_City;;', 'concept_city'],
  ['x => nrel_main_itdf: [x];;', 'nrel_main_idtf'],
  ['x <- sc_node_clas;;', 'sc_node_class'],
  ['..result -> a;; ..result -> b;; ..reslt -> c;;', '..result'],
])('hints at the misspelt name in %s', async (text, meant) => {
  const { check } = await checker();
  expect(check(text)).toMatchObject([
    { code: 'near-miss', severity: 'hint', fixes: [{ edits: [{ text: meant }] }] },
  ]);
});

it('gives no hint for a name that is meant', async () => {
  const { codes } = await checker({ 'kb/more.scs': 'pinsk -> item_1;; pinsk -> item_1;;' });
  expect(codes('x -> pinsk;;')).toEqual([]);
  expect(codes('x -> item_2; lang_de; _minsk;;')).toEqual([]);
  expect(codes('x -> minsc;; y -> minsc;;')).toEqual([]);
  expect(codes('concept_pity <- sc_node_class;;')).toEqual([]);
  expect(codes('linsk => nrel_main_idtf: [Линск];;')).toEqual([]);
  // The old spelling is in the saved version of this file only.
  expect(codes('belarusj => nrel_capital: minsk;;', 'kb/belarus.scs')).toEqual([]);
});

it('keeps the hint after the misspelling has been saved', async () => {
  const text = 'x <- concept_cty;;';
  const { codes } = await checker({ 'kb/new.scs': text });
  expect(codes(text)).toEqual(['near-miss']);
});

it('counts edits up to a limit', () => {
  const distances = ['kitten', 'kitetn', 'kiten', 'mitten', 'sittin', 'sitting'].map((other) =>
    editDistance('kitten', other, 2),
  );
  expect(distances).toEqual([0, 1, 1, 1, 2, 3]);
});

it('answers every question at any place of a damaged text', async () => {
  const { service } = await checker();
  const piece = fc.constantFrom(
    ...'; ;; : = | # ( ) (* *) [* *] [ ] { < " // @ -> я minsk'.split(' '),
    '',
    '\n',
  );
  fc.assert(
    fc.property(damaged(scsText, piece), fc.nat(), (text, seed) => {
      const source = { file: 'kb/new.scs', text };
      const offset = seed % (text.length + 1);
      const position = new SourceText('', text).place(offset, offset);
      service.diagnostics(source);
      service.highlights(source);
      service.folds(source);
      service.hover(source, position, 'ru');
      service.definition(source, position);
      service.references(source, position);
      expect(service.outline(source, 'ru').every(({ name }) => name !== '')).toBe(true);
      const { range } = service.complete(source, position, 'ru');
      expect([range.line, range.endLine]).toEqual([position.line, position.line]);
    }),
    runs(150),
  );
});
