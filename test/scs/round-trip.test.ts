import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Keynodes } from '../../main/memory/keynodes.ts';
import type { ScMemory } from '../../main/memory/memory.ts';
import { isConnector, isNode, isValidType, ScType } from '../../main/memory/sc-type.ts';
import { noOmissions } from '../../main/scs/export/omissions.ts';
import { hasErrors } from '../../main/scs/facts.ts';
import { gwfToScs } from '../../main/scs/gwf/to-scs.ts';
import { connectorTypeString } from '../../main/scs/gwf/type-strings.ts';
import { CONSTANCY, spellConnector } from '../../main/scs/vocabulary.ts';
import { difference } from '../support/graph.ts';
import { gwfText, memoryOf, runs, scsText, type Palette } from './generators.ts';
import { build, comparable, compile, exportOf, type Files } from './support.ts';

const ALL_TYPES = Array.from({ length: 0x10000 }, (_, type) => type).filter(isValidType);
const TEXTS = ['', 'plain', ' [a] \\ \\* <&> ]]> "ё" 😀\r\n', '\ufeffmarked'];

const GWF_PALETTE: Palette = {
  nodeTypes: ALL_TYPES.filter((type) => isNode(type) && type & CONSTANCY),
  connectorTypes: ALL_TYPES.filter(connectorTypeString),
  contents: [
    ...TEXTS.map((text): [string, number] => [text, Keynodes.binary_string]),
    ['-12', Keynodes.binary_int64],
    ['0.5', Keynodes.binary_float],
    ['<p>page</p>', Keynodes.binary_custom],
    ['', Keynodes.binary_custom],
    [Uint8Array.of(0xff, 0, 0x80), Keynodes.binary_custom],
  ],
  oddNames: [],
};

const SCS_PALETTE: Palette = {
  ...GWF_PALETTE,
  connectorTypes: ALL_TYPES.filter((type) => spellConnector(type)),
  contents: [...GWF_PALETTE.contents, ['255', Keynodes.binary_uint8], ['\0\u2028', Keynodes.binary_string]],
};

const ANYTHING: Palette = {
  nodeTypes: ALL_TYPES.filter(isNode),
  connectorTypes: ALL_TYPES.filter(isConnector),
  contents: [
    ...SCS_PALETTE.contents,
    ['*', Keynodes.binary_string],
    ['^"int8:1"', 0],
    ['1e99', Keynodes.binary_int32],
  ],
  oddNames: ['twin', '_twin', 'two words', 'a.b', '.dot', 'sc_node_class', 'sc_link', 'rrel_2'],
};

function expectSameGraph(files: Files, original: ScMemory) {
  const text = String(Object.values(files)[0]);
  expect(difference(comparable(build(files)), comparable(original)), text).toEqual({
    missing: [],
    extra: [],
  });
}

function expectRoundTrip(memory: ScMemory, format: 'scs' | 'gwf') {
  const { files, omissions } = exportOf(memory, format);
  expect(omissions).toEqual(noOmissions());
  expectSameGraph(files, memory);
}

describe('building an export gives the same graph', () => {
  it('for what sources state', () => {
    const valid = scsText.filter((text) => !hasErrors(compile(text)));
    fc.assert(
      fc.property(valid, (text) => expectRoundTrip(build(text), 'scs')),
      runs(60),
    );
  });

  it.each([
    ['scs', SCS_PALETTE],
    ['gwf', GWF_PALETTE],
  ] as const)('for any memory that %s can spell', (format, palette) => {
    fc.assert(
      fc.property(memoryOf(palette), (memory) => expectRoundTrip(memory, format)),
      runs(60),
    );
  });

  it.each(['scs', 'gwf'] as const)('or else %s says what it has lost, and still builds', (format) => {
    fc.assert(
      fc.property(memoryOf(ANYTHING), (memory) => {
        const { files, omissions } = exportOf(memory, format);
        if (Object.values(omissions).every((count) => count === 0)) expectSameGraph(files, memory);
        else expect(() => build(files), String(Object.values(files)[0])).not.toThrow();
      }),
      runs(60),
    );
  });

  it('for a chain of connectors on connectors of any length', () => {
    const memory = build('start -> end;;');
    let last = memory.graph.nextAddr - 1;
    for (let count = 0; count < 12_000; count++)
      last = memory.generateConnector(ScType.ConstCommonArc, last, Keynodes.action);
    expectRoundTrip(memory, 'scs');
  });
});

it('converts a drawing to a text with the same graph', () => {
  fc.assert(
    fc.property(gwfText(false), (drawing) => {
      const { text, files } = gwfToScs(drawing, 'main.gwf');
      expectSameGraph({ 'main.scs': text, ...Object.fromEntries(files) }, build({ 'main.gwf': drawing }));
    }),
    runs(60),
  );
});
