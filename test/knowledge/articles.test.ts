import { describe, expect, test } from 'vitest';
import { articlesOf } from '../../main/knowledge/article.ts';
import { glanceAt, wholeContent } from '../../main/knowledge/content.ts';
import { scsViewOf } from '../../main/knowledge/scs-view.ts';
import { CONNECTORS } from '../../main/scs/vocabulary.ts';
import { markerOf } from '../../renderer/scn/markers.ts';
import { memoryOf, readerOf, scnOf } from './support.ts';

describe('an article', () => {
  const river = memoryOf(`
    neman <- concept_river;
      -> rrel_10: mouth; -> rrel_2: spring;
      => nrel_tributary: viliya; shchara;
      <= nrel_crossing: bridge;
      => nrel_note: [Только по-русски] (* <- lang_ru;; *);
      => nrel_main_idtf: [Неман] (* <- lang_ru;; *); [Neman] (* <- lang_en;; *);;`);

  test('has names first, then relations, roles and bare connectors', () => {
    expect(scnOf(readerOf(river), { element: 'neman' })).toEqual([
      'Neman',
      '⇒ main identifier*:',
      '  [Neman]',
      '⇒ nrel_note:',
      '  [Только по-русски]',
      '⇒ nrel_tributary:',
      '  viliya',
      '  shchara',
      '⇐ nrel_crossing:',
      '  bridge',
      '∍ rrel_2:',
      '  spring',
      '∍ rrel_10:',
      '  mouth',
      '∊',
      '  concept_river',
    ]);
  });

  test('follows the language, and shows everything to an expert', () => {
    expect(scnOf(readerOf(river, { language: 'ru' }), { element: 'neman' }).slice(0, 3)).toEqual([
      'Неман',
      '⇒ основной идентификатор*:',
      '  [Неман]',
    ]);
    expect(scnOf(readerOf(river, { expert: true }), { element: 'neman' }).map((line) => line.trim())).toEqual(
      expect.arrayContaining(['[Неман]', 'lang_ru', 'binary_string', '⇒ nrel_system_identifier:', '[neman]']),
    );
  });

  test('of a language lists its links, and of a relation its pairs', () => {
    expect(scnOf(readerOf(river), { element: 'lang_en' })).toContain('  [Neman]');
    expect(scnOf(readerOf(river), { element: 'nrel_crossing' })).toEqual([
      'nrel_crossing',
      '∍',
      '  (bridge ⇒ Neman)',
    ]);
  });

  test('writes a set in its stated order', () => {
    const memory = memoryOf(`
      ..parts <- sc_node_tuple;; @c = (..parts -> c);; @a = (..parts -> a);; @b = (..parts -> b);;
      @a => nrel_basic_sequence: @b;; @b => nrel_basic_sequence: @c;; whole <= nrel_parts: ..parts;;`);
    expect(
      scnOf(readerOf(memory), { element: 'whole' })
        .map((line) => line.trim())
        .join(' '),
    ).toBe('whole ⇐ nrel_parts: … { a b c }');
  });

  test('folds a definition down to its text', () => {
    const memory = memoryOf(`lake <- rrel_key_sc_element: ... (* <= nrel_sc_text_translation:
      ... (* -> rrel_example: [Still water] (* <- lang_en;; *);; *);
      ... (* -> rrel_example: [Стоячая вода] (* <- lang_ru;; *);; *);; *);;`);
    expect(scnOf(readerOf(memory), { element: 'lake' })).toEqual([
      'lake',
      '∊ rrel_key_sc_element:',
      '  …',
      '    [Still water]',
    ]);
  });

  test('tells each connector of a structure once, from its key element', () => {
    const memory = memoryOf(`
      map = [* a => nrel_road: b; c;; b => nrel_road: c;; alone <- sc_node_class;; *];;
      map -> rrel_key_sc_element: b;; a => nrel_road: outside;;`);
    expect(scnOf(readerOf(memory), { structure: 'map' }).filter((line) => line !== 'sc_node_class')).toEqual([
      'b',
      '⇒ nrel_road:',
      '  c',
      '⇐ nrel_road:',
      '  a',
      'a',
      '⇒ nrel_road:',
      '  c',
      'alone',
    ]);
  });

  test('gives an inner structure a frame of its own, and ends on one that holds itself', () => {
    const memory = memoryOf('outer = [* rule => nrel_if: [* x -> y;; *];; *];; outer -> outer;;');
    const lines = scnOf(readerOf(memory), { element: 'outer' }).map((line) => line.trim());
    expect(lines.join(' ')).toContain('rule ⇒ nrel_if: … [* x ∍ y *]');
    expect(lines.filter((line) => line === 'y')).toHaveLength(1);
  });

  test('counts what it leaves out, and shows it when asked', () => {
    const memory = memoryOf(`crowd -> ${Array.from({ length: 70 }, (_, index) => `p${index}`).join('; ')};;`);
    const endsWith = (limits = {}) =>
      articlesOf(readerOf(memory), { element: 'crowd' }, limits).items[0].sections!.items[0].ends;
    expect(endsWith()).toMatchObject({ items: { length: 20 }, more: 50 });
    expect(endsWith({ [endsWith().key]: 100 })).toMatchObject({ items: { length: 70 }, more: 0 });
  });

  test('names an element that is missing', () => {
    expect(() => scnOf(readerOf(river), { element: 'nile' })).toThrow("No element is named 'nile'.");
    expect(() => scnOf(readerOf(river), { structure: 999_999 })).toThrow('no longer in memory');
  });

  test('as SCs builds the same article again', () => {
    const { text, more } = scsViewOf(readerOf(river, { expert: true }), { element: 'neman' }, {});
    expect(more).toBe(0);
    expect(scnOf(readerOf(memoryOf(text)), { element: 'neman' })).toEqual(
      scnOf(readerOf(river), { element: 'neman' }),
    );
  });
});

test.each([
  ['=>', '⇒', '⇐'],
  ['_=>', '_⇒', '⇐_'],
  ['?=>', '?⇒', '⇐?'],
  ['_<=>', '_⇔', '_⇔'],
  ['->', '∍', '∊'],
  ['_->', '_∍', '∊_'],
  ['-|>', '∌', '∉'],
  ['..>', '..∍', '∊..'],
  ['~|>', '~∌', '∉~'],
  ['%>', '%∍', '∊%'],
  ['/>', '/∍', '∊/'],
  ['.|>', '.∌', '∉.'],
  ['-?>', '-?∍', '∊?-'],
  ['..?>', '..?∍', '∊?..'],
])('the markers of %s are %s and %s', (connector, leaving, entering) => {
  const { type } = CONNECTORS.get(connector)!;
  expect([markerOf(type, false), markerOf(type, true)]).toEqual([leaving, entering]);
});

describe("a link's content", () => {
  const png = Buffer.concat([
    Buffer.from([0x89]),
    Buffer.from('PNG\r\n'),
    Buffer.from([0x1a, 0x0a]),
    Buffer.alloc(40),
  ]);

  test('is a picture by its bytes, raw or in base64', () => {
    for (const bytes of [png, Buffer.from(png.toString('base64'))]) {
      expect(glanceAt(bytes).kind).toBe('image');
      expect(wholeContent(bytes)).toBe(`data:image/png;base64,${png.toString('base64')}`);
    }
  });

  test('is a page by its format, or else by its first tag', () => {
    expect(glanceAt(Buffer.from('One <b>two</b>&nbsp;<script>x()</script>'), 'format_html')).toMatchObject({
      kind: 'html',
      text: 'One two',
    });
    expect(glanceAt(Buffer.from('<p>One</p>')).kind).toBe('html');
    expect(glanceAt(Buffer.from('<p>One</p>'), 'format_txt').kind).toBe('text');
  });

  test('is cut between characters, and says so', () => {
    expect(glanceAt(Buffer.from(`a${'я'.repeat(9000)}`))).toMatchObject({
      kind: 'text',
      cut: true,
      size: 18_001,
    });
    expect(glanceAt(Buffer.from([0xff, 0x00, 0x01])).kind).toBe('binary');
  });
});
