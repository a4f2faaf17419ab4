import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { overviewOf } from '../../main/knowledge/overview.ts';
import { search } from '../../main/knowledge/search.ts';
import { WordMatcher } from '../../main/knowledge/text-matcher.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { overviewRows } from '../../renderer/knowledge/overview-rows.ts';
import { memoryOf, readerOf } from './support.ts';

describe('search', () => {
  const memory = memoryOf(`
    old_town => nrel_main_idtf: [Old Quarter of Lida] (* <- lang_en;; *); [Старая Лида] (* <- lang_ru;; *);;
    lida => nrel_main_idtf: [Lida] (* <- lang_en;; *); [Лида] (* <- lang_ru;; *);
      => nrel_note: [Known for its CASTLE];;
    validator => nrel_idtf: [Ёмкость];;`);
  const found = (text: string, language: 'en' | 'ru' = 'en') =>
    search(readerOf(memory, { language }), text, 10).hits.map(({ term }) => term.name ?? term.content!.text);

  test('puts whole names first, then beginnings of words, then the rest', () => {
    expect(found('LIDA')).toEqual(['Lida', 'Old Quarter of Lida', 'validator']);
  });

  test('finds a name in any language and any case, and answers in the chosen language', () => {
    expect(found('лИдА')).toEqual(['Lida', 'Old Quarter of Lida']);
    expect(found('quarter', 'ru')).toEqual(['Старая Лида']);
    expect(found('емкость')).toEqual(['validator']);
  });

  test('takes words in any order, and signs as they are', () => {
    expect(found(' lida  old ')).toEqual(['Old Quarter of Lida']);
    expect(found('l.da')).toEqual([]);
    expect(found('  ')).toEqual([]);
  });

  test('tells whose text it found', () => {
    const [hit] = search(readerOf(memory), 'castle', 10).hits;
    expect([hit.excerpt, hit.owner?.identifier]).toEqual(['Known for its CASTLE', 'lida']);
  });

  test('counts what it does not list', () => {
    expect(search(readerOf(memory), 'lida', 1)).toMatchObject({ hits: { length: 1 }, total: 3 });
  });

  test('reads long texts to their end, and no binary contents', () => {
    const own = memoryOf(`a => nrel_note: [${'слово '.repeat(5000)}needle];;`);
    own.generateLink(ScType.ConstNodeLink, Buffer.concat([Buffer.alloc(300), Buffer.from('needle')]));
    expect(search(readerOf(own), 'NEEDLE', 10).hits.map(({ excerpt }) => excerpt.slice(-12))).toEqual([
      'слово needle',
    ]);
  });

  test('matches as lower-case text does', () => {
    const text = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'aAbяЯжЖіІ_€😀'), minLength, maxLength });
    fc.assert(
      fc.property(text(0, 12), text(1, 3), (haystack, word) => {
        const bytes = Buffer.from(`${haystack}${word}`);
        const at = new WordMatcher(word).find(bytes, 0, Buffer.byteLength(haystack));
        expect(at >= 0).toBe(haystack.toLowerCase().includes(word.toLowerCase()));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('overview', () => {
  const overview = overviewOf(
    readerOf(
      memoryOf(`
        figure <- sc_node_class; => nrel_inclusion: polygon;;
        polygon <= nrel_subdividing: { triangle; square };;
        triangle -> abc; klm;;
        abc => nrel_side: ab; bc; ca;;
        egg => nrel_inclusion: hen;; hen => nrel_inclusion: egg;;
        measurer <- abstract_sc_agent; => nrel_sc_agent_action_class: action_measure; => nrel_inclusion: program;;
        action_measure -> ...;;`),
    ),
  );
  const counts = (group: 'classes' | 'relations' | 'agents') =>
    Object.fromEntries(overview[group].entries.map(({ name, count }) => [name, count]));

  test('counts members, pairs and actions, also of concepts that have no type', () => {
    expect(counts('classes')).toMatchObject({ figure: 0, triangle: 2 });
    expect(counts('classes')).not.toHaveProperty('abc');
    expect(counts('classes')).not.toHaveProperty('binary_string');
    expect(counts('relations')).toMatchObject({ nrel_side: 3, nrel_inclusion: 4 });
    expect(counts('agents')).toEqual({ measurer: 1 });
  });

  test('shows the hierarchy as a tree, in which a ring opens step by step', () => {
    const open = new Set(['hierarchy']);
    for (let depth = 0; depth < 2; depth++)
      for (const { path, entry } of overviewRows(overview, open)) if (entry) open.add(path);
    const rows = overviewRows(overview, open).filter(({ entry }) => entry);
    expect(rows.map(({ depth, entry }) => `${depth} ${entry!.name}`)).toEqual([
      '1 figure',
      '2 polygon',
      '3 square',
      '3 triangle',
      '1 egg',
      '2 hen',
      '3 egg',
    ]);
  });
});
