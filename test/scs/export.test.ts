import { describe, expect, it } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { generateValueLink } from '../../main/memory/link-values.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { describeOmissions, noOmissions } from '../../main/scs/export/omissions.ts';
import { writeJsonl } from '../../main/scs/export/write-jsonl.ts';
import { scsOf, writeScs } from '../../main/scs/export/write-scs.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { build, exportOf } from './support.ts';

const BINARY = Uint8Array.of(0xff, 0);

describe('SCs', () => {
  it('groups by subject, and writes attributes, blocks, sets and contours as people do', () => {
    const text = [
      'concept_owl',
      '    <- sc_node_class;',
      '    => nrel_main_idtf: [сова] (* <- lang_ru;; *);',
      '    => nrel_nest: ... (* <- hollows;; => nrel_tree: oak;; *);',
      '    => nrel_kinds: {barn_owl; snowy_owl};;',
      '',
      'night = [*',
      '    hedwig => nrel_prey: mouse;;',
      '*];;',
      '\n',
    ].join('\n');
    expect(exportOf(build(text), 'scs').files).toEqual({ 'export.scs': text });
  });

  it('only names what lies outside the chosen elements', () => {
    const memory = build('owl <- sc_node_class; => nrel_note: [old];;');
    const first = memory.graph.nextAddr;
    generateByScs(memory, 'owl => nrel_note: [new];;');
    expect(
      scsOf(
        memory,
        [...memory.elements()].filter((addr) => addr >= first),
      ),
    ).toBe('owl => nrel_note: [new];;\n');
  });

  it('streams in pieces, even for one large class', () => {
    const memory = build(`birds -> ${Array.from({ length: 20_000 }, (_, at) => `bird_${at}`).join('; ')};;`);
    const lengths = [...writeScs(memory, memory.elements())].map((piece) => piece.length);
    expect(lengths.length).toBeGreaterThan(2);
    expect(Math.max(...lengths)).toBeLessThan(80_000);
  });
});

describe('what cannot be spelled is counted', () => {
  it.each(['scs', 'gwf'] as const)('in %s', (format) => {
    const memory = build('owl -> oak;;');
    const owl = findByIdentifier(memory, 'owl');
    const unspellable = memory.generateConnector(ScType.ConstArc, owl, owl);
    memory.generateConnector(ScType.ConstPermPosArc, owl, unspellable);
    memory.generateNode(ScType.NodeClass);
    memory.generateLink(ScType.ConstNodeLink, 'no binary class');
    expect(exportOf(memory, format).omissions).toEqual({
      ...noOmissions(),
      connectors: 2,
      constancy: 1,
      formats: 1,
    });
  });

  it.each([
    ['int', '1700000000000', 'int64:1700000000000'],
    ['float', '0.3333333333333333', 'double:0.3333333333333333'],
    ['float', '1e-7', 'double:0.0000001'],
  ])('and the %s %s stays a number, in a wider class', (kind, text, spelled) => {
    const memory = new ScMemory();
    const pieces = writeScs(memory, [generateValueLink(memory, ScType.ConstNodeLink, text, kind)]);
    expect(pieces.next().value).toContain(`[^"${spelled}"]`);
    expect(pieces.next().value).toEqual({ ...noOmissions(), formats: 1 });
  });

  it('with binary contents that have no folder to go to, and copies of nameless ends', () => {
    const memory = new ScMemory();
    const link = generateValueLink(memory, ScType.ConstNodeLink, BINARY, 'binary');
    const pieces = writeScs(memory, [memory.generateConnector(ScType.ConstCommonArc, link, link)]);
    expect(pieces.next().value).toContain('2 bytes, not written');
    const omissions = { ...noOmissions(), contents: 1, copies: 1 };
    expect(pieces.next()).toEqual({ done: true, value: omissions });
    expect(describeOmissions(omissions)).toHaveLength(2);
  });
});

it('writes every element as a line of JSON', () => {
  const memory = new ScMemory();
  const text = memory.generateLink(ScType.ConstNodeLink, '\ufeff"ё"\n');
  const bytes = memory.generateLink(ScType.NodeLink, BINARY);
  const arc = memory.generateConnector(ScType.Arc, text, bytes);
  const lines = [...writeJsonl(memory)].join('').trimEnd().split('\n');
  expect(lines).toHaveLength(memory.elementCount);
  expect(lines.slice(-3).map((line) => JSON.parse(line))).toEqual([
    { addr: text, type: ScType.ConstNodeLink, content: '\ufeff"ё"\n' },
    { addr: bytes, type: ScType.NodeLink, base64: '/wA=' },
    { addr: arc, type: ScType.Arc, source: text, target: bytes },
  ]);
});
