import { expect, it } from 'vitest';
import { drawing } from '../scs/support.ts';
import { caretIn, CITIES, openProject } from './support.ts';

const show = (place?: { file: string; line: number; column: number }) =>
  place && `${place.file}:${place.line}:${place.column}`;

it('tells the kinds of names apart', async () => {
  const { service } = await openProject();
  const text = '@a = ..b;; concept_city -> rrel_centre: _c; => owns: minsk; <- sc_node_class;; s = [* *];;';
  const kinds = service
    .highlights({ file: 'kb/new.scs', text })
    .map(({ column, length, kind }) => `${text.slice(column - 1, column - 1 + length)} ${kind}`);
  expect(kinds).toEqual([
    '@a alias',
    '..b local',
    'concept_city class',
    'rrel_centre role',
    '_c variable',
    'owns relation',
    'sc_node_class keynode',
    's structure',
  ]);
});

it('folds sentences, brackets and comments, and outlines nested statements', async () => {
  const { service } = await openProject();
  const source = { file: 'kb/new.scs', text: '// a\n// b\ns = [*\n  minsk\n    -> b;;\n*];;\n@x = y;;' };
  expect(service.folds(source)).toEqual([
    { line: 1, endLine: 2, comment: true },
    { line: 3, endLine: 5, comment: false },
    { line: 4, endLine: 5, comment: false },
  ]);
  expect(service.outline(source, 'ru')).toMatchObject([
    { name: 's', kind: 'structure', children: [{ name: 'minsk', detail: 'Минск' }] },
    { name: '@x', kind: 'alias' },
  ]);
});

it('describes an element by its type, names and classes, saved or not', async () => {
  const { service } = await openProject();
  const hover = (marked: string, language: 'en' | 'ru' = 'en') =>
    service.hover(...caretIn(marked), language)?.markdown;
  expect(hover('x => r: mi¦nsk;;')).toBe(
    '`minsk` · node\n\n**Минск** (ru) · **Minsk** (en)\n\nBelongs to `concept_city`',
  );
  expect(hover('x <- ¦concept_city;;', 'ru')).toContain('`concept_city` · класс');
  expect(hover('fr¦esh <- concept_city; => nrel_main_idtf: [<b>new</b> !(x)];;')).toBe(
    '`fresh` · node\n\n**\\<b\\>new\\<\\/b\\> \\!\\(x\\)**\n\nBelongs to `concept_city`\n\n*Not in memory yet.*',
  );
  expect(hover('@a = (x -> y);; z -> @¦a;;')).toBe('`@a` · alias of `(x -> y)`');
  expect(hover('x -> [te¦xt];;')).toBeUndefined();
});

it('explains connectors', async () => {
  const { service } = await openProject();
  const hover = (marked: string, language: 'en' | 'ru') =>
    service.hover(...caretIn(marked), language)?.markdown;
  expect(hover('a ¦<|- b;;', 'en')).toBe(
    '`<|-` · constant permanent negative membership arc\n\nThe left element does not belong to the right one.',
  );
  expect(hover('a ¦_<=> b;;', 'ru')).toContain('переменное ребро общего вида');
});

it('goes to the mention that says the most about a name', async () => {
  const users = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`kb/a${n}.scs`, 'minsk -> x;;']));
  const { service } = await openProject({ ...CITIES, ...users });
  const definition = (marked: string) => show(service.definition(...caretIn(marked)));
  expect(definition('x -> mi¦nsk;;')).toBe('kb/minsk.scs:1:1');
  expect(definition('x => nrel_ca¦pital: y;;')).toBe('kb/city.scs:5:1');
  expect(definition('x <- abstract_sc_¦agent;;')).toMatch(/^ostis:base\/agents\.scs/);
  expect(definition('x -> ..¦a;;\n..a = [text];;')).toBe('kb/new.scs:2:1');
  expect(definition('@a = x;;\n@a = y;;\nz -> @¦a;;\n@a = w;;')).toBe('kb/new.scs:2:1');
});

it('finds references in saved, unsaved, broken and included files and in drawings', async () => {
  const { service } = await openProject({
    ...CITIES,
    ...drawing('<node id="1" parent="0" idtf="minsk" type="node/const/perm/general"/>'),
    'kb/broken.scs': 'minsk -> ;;',
    'kb/outer.scs': 's = [*^"file://part.scsi"*];; // minsk',
    'kb/part.scsi': 'a -> minsk; [minsk];;',
  });
  service.diagnostics({ file: 'kb/belarus.scs', text: '\n\nminsk -> y;;' });
  const { places } = service.references(...caretIn('x -> mi¦nsk;;'))!;
  expect(places.map(show).sort()).toEqual([
    'kb/belarus.scs:3:1',
    'kb/broken.scs:1:1',
    'kb/minsk.scs:1:1',
    'kb/new.scs:1:6',
    'kb/part.scsi:1:6',
    'main.gwf:2:31',
  ]);
  expect(places[0]).toMatchObject({ before: 'x -> ', after: ';;' });
});
