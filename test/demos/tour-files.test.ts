import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Reach } from '../../main/workbench/files/reach.ts';
import { TextFiles } from '../../main/workbench/files/text-files.ts';
import { readTour } from '../../main/workbench/tours/read-tour.ts';
import { CHECKOUT } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';

const FILES = {
  'kb/a.scs': 'a -> b;;\r\nc\r\n  -> d;\r\n    -> e;;\r\n',
  'map.png': new Uint8Array([137, 0]),
};

const filesOf = (root: string) =>
  new TextFiles(new Reach({ root, dataFolder: join(root, '.ostis'), listedPaths: () => [] }));
const read = (text: string) => readTour('my.tour', filesOf(temporaryFolder({ ...FILES, 'my.tour': text })));

test('reads texts in one language or two, with any line ends', () => {
  const tour = read(
    '\ufeff# note\r\n---\r\ntitle.ru: Раз\r\ntext: One:\r\n  two\r\n\r\n  three\r\ntext.ru: Три\r\n---\r\n',
  );
  expect(tour).toEqual({
    file: 'my.tour',
    title: { en: 'my', ru: 'my' },
    problems: [],
    steps: [
      {
        line: 3,
        title: { en: 'Раз', ru: 'Раз' },
        text: { en: 'One:\ntwo\n\nthree', ru: 'Три' },
        actions: [],
      },
    ],
  });
});

test.each([
  ['show: a', { kind: 'element', name: 'a', form: 'scn' }],
  ['contents: a\nas: SCs', { kind: 'structure', name: 'a', form: 'scs' }],
  ['run: action_a b\nrun: action_c', { kind: 'result', form: 'scg' }],
  ['run: action_a\nquery: a _-> _b;;', { kind: 'query', text: 'a _-> _b;;', form: 'table' }],
  ['open: map.png', { kind: 'file', file: 'map.png' }],
  [
    'open: .\\kb\\a.scs\nfrom: -> d\nto: ;;',
    { kind: 'file', file: 'kb/a.scs', excerpt: { text: '-> d;\n  -> e;;', line: 3 } },
  ],
])('reads what a step shows: %s', (lines, exhibit) => {
  const { steps, problems } = read(`---\ntext: T\n${lines}`);
  expect(problems).toEqual([]);
  expect(steps[0].exhibit).toEqual(exhibit);
});

test.each([
  ['title: T', '1 tour-no-steps'],
  ['title: T\ntext: T\nshow: a', '2 tour-unknown-key'],
  ['---\nshow: a', '2 tour-no-text'],
  ['---\ntext: T\ngoes on', '3 tour-syntax'],
  ['---\ntext: T\nshwo: a', '3 tour-unknown-key'],
  ['---\ntext: T\ntext: U', '3 tour-repeated-key'],
  ['---\ntext: T\nrun:', '3 tour-empty-value'],
  ['---\ntext: T\nshow: a\nopen: kb/a.scs', '4 tour-two-exhibits'],
  ['---\ntext: T\nshow: a b', '3 tour-not-a-name'],
  ['---\ntext: T\nshow: a\nas: table', '4 tour-unknown-form'],
  ['---\ntext: T\nas: scg', '3 tour-stray-key'],
  ['---\ntext: T\nshow: a\nfrom: b', '4 tour-stray-key'],
  ['---\ntext: T\nquery: a _->', '3 tour-bad-query'],
  ['---\ntext: T\nopen: kb/b.scs', '3 tour-unreadable-file'],
  ['---\ntext: T\nopen: ../outside.scs', '3 tour-unreadable-file'],
  ['---\ntext: T\nopen: kb/a.scs\nfrom: z', '4 tour-text-not-found'],
  ['---\ntext: T\nopen: kb/a.scs\nfrom: d\nto: a', '5 tour-text-not-found'],
])('gives the line of a fault: %j', (text, expected) => {
  expect(read(text).problems.map(({ line, code }) => `${line} ${code}`)).toEqual([expected]);
});

test('the example of the manual is a sound tour', () => {
  const [, example] = /```tour\n([^]*?)```/.exec(readFileSync(join(CHECKOUT, 'docs', 'demos.md'), 'utf8'))!;
  const map = readFileSync(join(CHECKOUT, 'kb', 'demos', 'roads', 'kb', 'map.scs'));
  const tour = readTour('a.tour', filesOf(temporaryFolder({ 'a.tour': example, 'kb/map.scs': map })));
  expect(tour.problems).toEqual([]);
  expect(tour.steps).toHaveLength(3);
});

test.each(readdirSync(join(CHECKOUT, 'kb', 'demos')))(
  'the tour of %s is sound and in both languages',
  (demo) => {
    const { title, steps, problems } = readTour(`${demo}.tour`, filesOf(join(CHECKOUT, 'kb', 'demos', demo)));
    expect(problems).toEqual([]);
    for (const { en, ru } of [title, ...steps.flatMap((step) => [step.title!, step.text])]) {
      expect(en).not.toMatch(/[а-я]/);
      expect(ru).toMatch(/[а-я]/);
    }
  },
);
