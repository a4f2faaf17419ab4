import { describe, expect, test } from 'vitest';
import { csvCell, queryAsCsv } from '../../main/knowledge/csv.ts';
import { answerQuery } from '../../main/knowledge/query.ts';
import { memoryOf, readerOf, scnOf } from './support.ts';

const memory = memoryOf(`
  concept_city -> lida; pinsk; orsha;;
  lida => nrel_size: [103]; => nrel_main_idtf: [Lida, "old"];;
  pinsk => nrel_size: [=1+1];;
  neman => nrel_mouth: sea;;
  rule = [* concept_city _-> _city;; *];;`);
const ask = (text: string, limit = 100) => answerQuery(readerOf(memory), text, limit);
const tableOf = (text: string) => {
  const { columns, rows, terms } = ask(text);
  return [
    columns,
    ...rows.map((row) => row.map((addr) => terms[addr].identifier ?? terms[addr].content?.text)),
  ];
};
const SIZES = 'concept_city _-> _city;; _city _=> nrel_size:: _size;;';

describe('a query', () => {
  test('binds its unknowns, also one whose name a rule in the base has', () => {
    expect(tableOf(SIZES)).toEqual([
      ['_city', '_size'],
      ['lida', '103'],
      ['pinsk', '=1+1'],
    ]);
  });

  test('numbers its columns when no unknown has a name', () => {
    expect(tableOf('neman _=> nrel_mouth:: _...;;')).toEqual([['_1'], ['sea']]);
  });

  test('finds links by their text', () => {
    expect(tableOf('_x _=> nrel_size:: _[103];;')).toEqual([['_x'], ['lida']]);
    expect(ask('_x _=> nrel_size:: _[104];;').emptiedBy).toMatchObject({ number: 1, text: '_x _=> _[104]' });
  });

  test('counts the rows beyond its limit', () => {
    expect(ask('concept_city _-> _x;;', 2)).toMatchObject({ rows: { length: 2 }, total: 3, stopped: false });
  });

  test('says which triple emptied it, and where that is', () => {
    expect(ask('concept_city _-> _city;;\n_city _=> nrel_mouth:: _sea;;').emptiedBy).toMatchObject({
      number: 3,
      of: 3,
      text: 'nrel_mouth _-> (_city _=> _sea)',
      range: { line: 2 },
    });
  });

  test('reports faults with their places', () => {
    expect(ask('concept_city _-> _x;;\nconcept_town _-> _x;;').errors).toMatchObject([
      { code: 'unknown-identifier', line: 2, column: 1 },
    ]);
    expect(ask('concept_city -> _x;;').errors).toMatchObject([{ code: 'constant-in-template' }]);
    expect(ask('concept_city _->').errors).not.toEqual([]);
    expect(ask('// nothing')).toMatchObject({ total: 0, errors: [], emptiedBy: undefined });
  });

  test('reads as articles of its matches alone', () => {
    expect(scnOf(readerOf(memory), { query: '_x _=> nrel_mouth:: _y;;' })).toEqual([
      'neman',
      '⇒ nrel_mouth:',
      '  sea',
    ]);
  });
});

describe('CSV', () => {
  test('has names, or identifiers for an expert', () => {
    expect(queryAsCsv(readerOf(memory), SIZES)).toBe(
      '_city,_size\r\n"Lida, ""old""",103\r\npinsk,\'=1+1\r\n',
    );
    expect(queryAsCsv(readerOf(memory, { expert: true }), SIZES)).toContain('\r\nlida,103\r\n');
  });

  test.each([
    ['=SUM(A1)', "'=SUM(A1)"],
    ['+1', "'+1"],
    ['-1+2', "'-1+2"],
    ['@name', "'@name"],
    [' =1', `"' =1"`],
    ['a;=1', `"a;'=1"`],
    ['a\n=1', `"a\n'=1"`],
    ['-2.5', '-2.5'],
    ['a-b', 'a-b'],
  ])('writes %j as %j', (text, cell) => {
    expect(csvCell(text)).toBe(cell);
  });
});
