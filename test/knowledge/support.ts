import { articlesOf } from '../../main/knowledge/article.ts';
import { Reader } from '../../main/knowledge/reader.ts';
import type {
  Article,
  Limits,
  Part,
  ReadingOptions,
  Scene,
  Subject,
  Term,
} from '../../main/knowledge/types.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { draw, type Diagram } from '../../renderer/scg/diagram.ts';
import { type Box, boxAround, overlap } from '../../renderer/scg/geometry.ts';
import { place } from '../../renderer/scg/layout/place.ts';
import type { Lettering } from '../../renderer/scg/look.ts';
import type { Picture, Shape } from '../../renderer/scg/picture.ts';
import { markerOf } from '../../renderer/scn/markers.ts';

export function memoryOf(text: string): ScMemory {
  const memory = new ScMemory();
  generateByScs(memory, text);
  return memory;
}

export const readerOf = (memory: ScMemory, options: Partial<ReadingOptions> = {}) =>
  new Reader(memory, { language: 'en', expert: false, ...options });

function spell({ name, content, ends, type }: Term): string {
  if (ends) return `(${spell(ends[0])} ${markerOf(type, false)} ${spell(ends[1])})`;
  return name ?? (content ? `[${content.text}]` : '…');
}

const indented = (lines: string[]) => lines.map((line) => `  ${line}`);
const partLines = <Item>(part: Part<Item> | undefined, write: (item: Item) => string[]) =>
  part ? [...part.items.flatMap(write), ...(part.more ? [`${part.more} more`] : [])] : [];

function articleLines({ term, set, frame, texts = [], sections }: Article): string[] {
  return [
    spell(term),
    ...indented(texts.map(spell)),
    ...(set ? ['{', ...indented(partLines(set, articleLines)), '}'] : []),
    ...(frame ? ['[*', ...indented(partLines(frame, articleLines)), '*]'] : []),
    ...partLines(sections, ({ type, incoming, attributes, ends }) => [
      [markerOf(type, incoming), ...attributes.map(({ term }) => `${spell(term)}:`)].join(' '),
      ...indented(partLines(ends, articleLines)),
    ]),
  ];
}

/** Articles as indented lines. */
export const scnOf = (reader: Reader, subject: Subject, limits: Limits = {}) =>
  partLines(articlesOf(reader, subject, limits), articleLines);

export const LETTERING: Lettering = {
  measure: (text) => text.length * 7,
  more: (count, isOpened) => (isOpened ? `${count} more` : `+${count}`),
  bytes: (count) => `${count} bytes`,
};

/** As the window draws it, but for the worker. */
export async function diagramOf(scene: Scene, previous?: Diagram): Promise<Diagram> {
  return (await draw(
    scene,
    LETTERING,
    async (graph, placed) => place(graph, structuredClone(placed)),
    previous,
  ))!;
}

function inkOf({ element, centre, captions, image }: Shape): Box[] {
  return [
    ...(element.content ? [] : [boxAround(centre, 18)]),
    ...(image ? [image] : []),
    ...captions.map(({ box }) => box),
  ];
}

/** The pairs of nodes whose glyphs, labels or texts cover each other. */
export function overlapsIn({ shapes }: Picture): string[] {
  const nodes = shapes.filter(({ kind }) => kind === 'node');
  return nodes.flatMap((a, index) =>
    nodes
      .slice(index + 1)
      .filter(
        (b) => overlap(a.box, b.box) && inkOf(a).some((box) => inkOf(b).some((other) => overlap(box, other))),
      )
      .map((b) => `${a.element.label ?? a.key} / ${b.element.label ?? b.key}`),
  );
}
