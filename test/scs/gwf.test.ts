import { describe, expect, it } from 'vitest';
import { ScType } from '../../main/memory/sc-type.ts';
import { readDrawing } from '../../main/scs/gwf/read-drawing.ts';
import { gwfToScs } from '../../main/scs/gwf/to-scs.ts';
import { compile, connectorsOf, drawing, problemsOf, typeOf } from './support.ts';

const MAIN_ARC = 'pair/const/pos/perm/orient/membership';

const node = (
  id: number,
  label: string,
  { type = 'node/const/perm/general', parent = 0, content = '' } = {},
) =>
  `<node id="${id}" parent="${parent}" idtf="${label}" type="${type}" x="${id * 10}" y="5.5">${content}</node>`;
const pair = (id: number, from: number, to: number, { type = MAIN_ARC, parent = 0 } = {}) =>
  `<pair id="${id}" parent="${parent}" idtf="" type="${type}" id_b="${from}" id_e="${to}"/>`;
const contour = (id: number, label: string, parent = 0) =>
  `<contour id="${id}" parent="${parent}" idtf="${label}" type=""/>`;
const link = (type: number, text: string, file = '') =>
  node(1, 'note', { content: `<content type="${type}" file_name="${file}">${text}</content>` });

describe('nodes', () => {
  it.each([
    ['node/const/perm/group', 'owl', ScType.ConstNodeClass],
    ['node/var/temp/role', '_owl', ScType.VarNodeRole],
    ['node/var/asymmetry', '_owl', ScType.VarNodeTuple],
    ['node/meta/predmet', 'owl', ScType.ConstNodeStructure],
    ['node/-/-/not_define', 'owl', ScType.ConstNode],
  ])('%s', (type, name, expected) =>
    expect(typeOf(compile(drawing(node(1, 'owl', { type }))), name)).toBe(expected),
  );

  it('are one element for one system identifier', () => {
    expect(compile(drawing(node(1, 'owl'), node(2, 'owl'))).names).toEqual(['owl']);
  });

  it('take a Russian label as a main identifier, and warn of one that is dropped', () => {
    expect(connectorsOf(drawing(node(1, 'сова*')))).toEqual([
      '#33 => [сова*]',
      'nrel_main_idtf -> (#33 => [сова*])',
    ]);
    expect(problemsOf(drawing(node(1, 'barn-owl')))).toEqual(['2:1 gwf-dropped-label']);
  });
});

describe('connectors', () => {
  const between = (type: string) => drawing(node(1, 'a'), node(2, 'b'), pair(3, 1, 2, { type }));

  it.each([
    ['arc/var/neg/temp', ['a _~|> b']],
    ['pair/const/-/perm/noorien', ['a <=> b']],
    ['arc/const/pos', ['a .> b']],
    ['pair/meta/-/temp/orient', ['a => b', 'sc_pair_meta_temp_orient -> (a => b)']],
  ])('%s', (type, expected) => expect(connectorsOf(between(type))).toEqual(expected));

  it('warns that the old main arc is not the main arc', () => {
    expect(problemsOf(between('arc/const/pos'))).toEqual(['4:1 gwf-old-main-arc']);
  });

  it('come in any order, and reach a node through its bus', () => {
    const bus = '<bus id="9" parent="0" idtf="" type="" owner="1"/>';
    expect(connectorsOf(drawing(pair(4, 2, 3), pair(3, 9, 2), bus, node(1, 'a'), node(2, 'b')))).toEqual([
      'a -> b',
      'b -> (a -> b)',
    ]);
  });

  it('bring their ends into a contour, and an inner contour into the outer one', () => {
    const figures = [
      pair(3, 1, 2, { parent: 5 }),
      node(1, 'a'),
      node(2, 'b'),
      contour(5, 'inner', 6),
      contour(6, 'outer'),
    ];
    expect(connectorsOf(drawing(...figures))).toEqual(
      expect.arrayContaining(['inner -> b', 'outer -> inner', 'outer -> (inner -> (a -> b))']),
    );
  });
});

describe('contents', () => {
  it.each([
    [1, '<![CDATA[m[1] \\ ]]>&amp;\r\n', 'string', 'm[1] \\ &\n'],
    [2, ' 42 ', 'int64', '42'],
    [3, '2.50', 'float', '2.5'],
    [4, '/w\nA=', 'custom', Uint8Array.of(255, 0)],
  ])('type %i', (type, text, format, value) =>
    expect(compile(drawing(link(type, text))).contents[0]).toMatchObject({ format, value }),
  );

  it('take a format from the file name', () => {
    expect(connectorsOf(drawing(link(4, 'AA==', 'Owl.JPG')))).toContain(
      'nrel_format -> (note => format_jpg)',
    );
  });
});

describe('errors', () => {
  it.each([
    ['<star/>', 'gwf-unknown-tag'],
    ['<node id="2"/>', 'gwf-missing-attribute'],
    [node(2, '', { type: 'node/const/round' }), 'gwf-unknown-type'],
    [pair(2, 7, 99), 'gwf-unknown-id'],
    [node(2, '', { parent: 7 }), 'gwf-unknown-id'],
    [pair(2, 7, 2), 'gwf-cycle'],
    [contour(2, '', 2), 'gwf-cycle'],
    [link(2, 'many'), 'gwf-invalid-content'],
    [link(4, '***'), 'gwf-invalid-content'],
    [node(2, 'owl', { type: 'node/const/perm/tuple' }), 'type-conflict'],
    ['<node></pair>', 'gwf-malformed'],
  ])('%s', (figure, code) => {
    const { diagnostics } = compile(drawing(node(7, 'owl', { type: 'node/const/perm/group' }), figure));
    expect(diagnostics).toMatchObject([{ line: 3, severity: 'error', code }]);
  });

  it('expands no entity', () => {
    const text = `<!DOCTYPE GWF [<!ENTITY bird "owl">]>${drawing(node(1, '&bird;'))['main.gwf']}`;
    expect(compile({ 'main.gwf': text })).toMatchObject({
      names: [],
      diagnostics: [{ code: 'gwf-malformed' }],
    });
  });

  it('takes an empty drawing, but no other XML', () => {
    expect(problemsOf(drawing())).toEqual([]);
    expect(problemsOf({ 'MAIN.GWF': '<svg/>' })).toEqual(['1:1 gwf-not-a-drawing']);
  });
});

it('keeps the geometry for a viewer', () => {
  const bent =
    '<arc id="2" parent="0" idtf="" type="arc/-/-" id_b="1" id_e="1" b_x="1" b_y="2" e_x="5" e_y="6"><points><point x="3" y="4"/></points></arc>';
  expect(readDrawing(String(drawing(node(1, 'owl'), bent)['main.gwf']), '').figures).toMatchObject([
    { kind: 'node', label: 'owl', x: 10, y: 5.5 },
    {
      kind: 'connector',
      points: [
        { x: 1, y: 2 },
        { x: 3, y: 4 },
        { x: 5, y: 6 },
      ],
    },
  ]);
});

it('converts to SCs, with its pictures as files named after it', () => {
  const { text, files } = gwfToScs(String(drawing(link(4, '/wA=', 'a.png'))['main.gwf']), 'kb/owl.gwf');
  const [name] = files.keys();
  expect(name).toMatch(/^owl_\d+\.png$/);
  expect(text).toBe(`note = "file://${name}";;\nnote => nrel_format: format_png;;\n`);
});
