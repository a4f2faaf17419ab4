// Random sources and memories for the property tests and the fuzzers.
import fc from 'fast-check';
import { attachIdentifier } from '../../main/memory/identifiers.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { isConnector, isLink, isVariable, ScType } from '../../main/memory/sc-type.ts';
import { CONNECTOR_TYPES } from '../../main/scs/gwf/type-strings.ts';
import { CONNECTORS } from '../../main/scs/vocabulary.ts';

/** `FUZZ_RUNS=10 FUZZ_SEED=7 npx vitest run test/scs` tries ten times as many, other inputs. */
export const runs = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_RUNS ?? 1),
});

const join = (separator: string, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => texts.join(separator));
const some = (part: fc.Arbitrary<string>, separator: string, maxLength: number, minLength = 1) =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));
const within = (open: string, part: fc.Arbitrary<string>, close: string) =>
  part.map((text) => open + text + close);

const name = fc.constantFrom(
  'ant',
  'bee',
  'cod',
  '_x',
  '_y',
  '..near',
  '.._unknown',
  '...',
  '_...',
  'action',
);
const arrow = fc.oneof(
  fc.constantFrom('->', '<-', '=>', '_->'),
  fc.constantFrom(...CONNECTORS.keys()).filter((text) => text.length > 1),
);
const attributes = some(
  fc.constantFrom('rrel_1: ', 'nrel_kin: ', 'nrel_kin:: ', '..role: ', 'ant: '),
  '',
  2,
  0,
);
const link = fc.constantFrom(
  '[]',
  '[two\r\nlines]',
  '_[\\[ё\\]]',
  '_[]',
  '![kind]!',
  '[^"int8:-3"]',
  '[^"double:0.25"]',
  '"https://example.org/a"',
);

/** Texts that follow the grammar, at all six levels. A few have a conflict of types. */
export const scsText = fc.letrec<Record<string, string>>((tie) => ({
  end: fc.oneof({ maxDepth: 2 }, name, name, fc.constant('@it'), tie('pair')),
  pair: within('(', join(' ', tie('end'), arrow, attributes, tie('end')), ')'),
  members: some(join('', attributes, tie('object')), '; ', 3),
  contour: within('[* ', some(tie('sentence'), '\n', 2, 0), ' *]'),
  term: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'term' },
    { arbitrary: fc.oneof(name, name, link), weight: 6 },
    tie('end'),
    within('{', tie('members'), '}'),
    within('< ', tie('members'), ' >'),
    tie('contour'),
  ),
  object: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'term' },
    { arbitrary: tie('term'), weight: 4 },
    join(' ', tie('term'), within('(* ', some(within('', tie('clause'), ';;'), ' ', 2), ' *)')),
  ),
  clause: join(' ', arrow, attributes, some(tie('object'), '; ', 2)),
  sentence: fc.oneof(
    { arbitrary: within('', join(' ', tie('end'), some(tie('clause'), ';\n  ', 2)), ';;'), weight: 6 },
    within('@it = ', tie('term'), ';;'),
    within('', join(' = ', fc.constantFrom('bee', '_y', '..near'), fc.oneof(link, tie('contour'))), ';;'),
    within('', join(' <- ', fc.constantFrom('cod', '_x'), fc.constantFrom('sc_node_class', 'sc_node')), ';;'),
  ),
  file: within('@it = ant;;\n', some(tie('sentence'), '\n', 5), '\n'),
})).file;

const NODE_TYPES = ['general', 'struct', 'group', 'relation', 'terminal'].flatMap((kind) => [
  `node/const/perm/${kind}`,
  `node/var/temp/${kind}`,
]);
const CONTENTS = [
  '',
  '',
  '<content type="1"><![CDATA[a [b]]]></content>',
  '<content type="2">7</content>',
  '<content type="4" file_name="a.png">/wA=</content>',
];

/** Well-formed drawings. With `tangled`, ids refer to anything: later figures, the figure itself, or nothing. */
export const gwfText = (tangled: boolean) =>
  fc
    .array(
      fc.tuple(
        fc.constantFrom('node', 'node', 'pair', 'pair', 'bus', 'contour'),
        fc.nat(),
        fc.nat(),
        fc.nat(),
        fc.nat(),
      ),
      { maxLength: 14, size: 'max' },
    )
    .map((choices) => {
      const contours = [0];
      const figures = choices.map(([wanted, a, b, c, d], index) => {
        const pick = <T>(list: T[], by: number) => list[by % list.length];
        const idOf = (by: number) => 1 + (by % (tangled ? choices.length + 1 : index));
        const tag = index === 0 ? 'node' : wanted;
        const parent = tangled && c % 4 === 0 ? idOf(d) : pick(contours, c);
        const label = pick(
          ['', `n${index}`, 'ель', 'a-b', ...(tangled ? ['same', 'sc_node_class', '__'] : [])],
          d,
        );
        const type = pick(tag === 'pair' ? [...CONNECTOR_TYPES.keys()] : NODE_TYPES, a + b);
        const ends =
          { pair: ` id_b="${idOf(a)}" id_e="${idOf(b)}"`, bus: ` owner="${idOf(a)}"` }[tag as string] ?? '';
        if (tag === 'contour') contours.push(index + 1);
        const content = tag === 'node' ? pick(CONTENTS, a) : '';
        return `<${tag} id="${index + 1}" parent="${parent}" idtf="${label}" type="${type}"${ends}>${content}</${tag}>`;
      });
      return `<GWF><staticSector>\n${figures.join('\n')}\n</staticSector></GWF>`;
    });

/** A text with pieces cut out and others put in. */
export const damaged = (text: fc.Arbitrary<string>, piece: fc.Arbitrary<string>) =>
  fc
    .tuple(text, fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 4 }))
    .map(([whole, edits]) =>
      edits.reduce((result, [where, cut, inserted]) => {
        const at = where % (result.length + 1);
        return result.slice(0, at) + inserted + result.slice(at + cut);
      }, whole),
    );

export interface Palette {
  nodeTypes: number[];
  connectorTypes: number[];
  /** A content and its `binary_*` class, or 0 for none. */
  contents: [string | Uint8Array, number][];
  /** Names that are given whatever the element is, besides those that fit it. */
  oddNames: string[];
}

/** Memories made as agents make them, with no source behind. Main arcs from structures are frequent, for contours. */
export const memoryOf = ({ nodeTypes, connectorTypes, contents, oddNames }: Palette) =>
  fc.array(fc.tuple(fc.nat(9), fc.nat(), fc.nat(), fc.nat()), { maxLength: 40, size: 'max' }).map((steps) => {
    const memory = new ScMemory();
    const made: number[] = [Keynodes.rrel_1];
    const pick = <T>(list: T[], by: number) => list[by % list.length];
    const connect = (type: number, source: number, target: number) =>
      made.push(memory.generateConnector(type, source, target));
    const addNode = (type: number, naming: number, filling: number) => {
      const [content, format] = pick(contents, filling);
      const node = isLink(type) ? memory.generateLink(type, content) : memory.generateNode(type);
      if (isLink(type) && format) memory.generateConnector(ScType.ConstTempPosArc, format, node);
      if (naming % 2) attachIdentifier(memory, node, `${isVariable(type) ? '_' : ''}n${node}`);
      made.push(node);
    };
    for (const [step, a, b, c] of steps) {
      const structure = made.findLast((addr) => memory.typeOf(addr) === ScType.ConstNodeStructure);
      const member = pick(made, a);
      if (step < 3) addNode(pick(nodeTypes, a), b, c);
      else if (step === 3)
        addNode(pick([ScType.ConstNodeStructure, ScType.ConstNodeTuple, ScType.ConstNodeLink], a), b, c);
      else if (step === 4 && structure) {
        const ends = isConnector(memory.typeOf(member))
          ? [memory.sourceOf(member), memory.targetOf(member)]
          : [];
        for (const each of [member, ...ends]) connect(ScType.ConstPermPosArc, structure, each);
      } else if (step === 5 && oddNames.length > 0 && a % 2)
        made.push(attachIdentifier(memory, pick(made, c), pick(oddNames, b)));
      else connect(step < 8 ? ScType.ConstPermPosArc : pick(connectorTypes, c), member, pick(made, b));
    }
    return Object.assign(memory, { [fc.toStringMethod]: () => `the memory of ${JSON.stringify(steps)}` });
  });
