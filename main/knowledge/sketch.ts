// The picture of a source text as it is being written, saved or not.
import { findByIdentifier } from '../memory/identifiers.ts';
import type { ScMemory } from '../memory/memory.ts';
import { hasType, isLink, mergeTypes, ScType } from '../memory/sc-type.ts';
import { compileScs } from '../scs/compiler.ts';
import { NO_ELEMENT, placeOfElement, type Facts } from '../scs/facts.ts';
import { lastAtOrBefore } from '../scs/source-text.ts';
import { typeKeynode } from '../scs/vocabulary.ts';
import { glanceAt } from './content.ts';
import { foldContours } from './contours.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import type { Content, SceneElement, Sketch } from './types.ts';

export interface SketchRequest {
  text: string;
  /** Draws only the sentence that begins at or before this offset. */
  offset?: number;
  limit?: number;
}

const encoder = new TextEncoder();

/** No file is read, so a link to one shows the address that the text gives. */
function contentOf({ contents, texts }: Facts, element: number): Content {
  const { value = '', format, start, end } = contents[element] ?? {};
  const text = format === 'custom' && value.length === 0 ? texts[0].source.text.slice(start, end) : value;
  const content = glanceAt(typeof text === 'string' ? encoder.encode(text) : text);
  return content.kind === 'image' ? { ...content, kind: 'binary' } : content;
}

/** What a sentence made, and the older elements that it mentions. */
function elementsOfSentence({ sentences, types, mentions }: Facts, index: number): number[] {
  const { first, start, end } = sentences[index];
  const elements = Array.from(
    { length: (sentences[index + 1]?.first ?? types.length) - first },
    (_, at) => first + at,
  );
  for (let at = 0; at < mentions.length; at += 3) {
    if (mentions[at + 1] >= start && mentions[at + 2] <= end) elements.push(mentions[at]);
  }
  return elements;
}

/** The first of the wanted elements with their ends, ascending. An arc stays with the connector that it marks. */
function firstWithEnds({ sources, targets }: Facts, wanted: number[], limit: number): number[] {
  const taken = new Set<number>();
  for (const element of wanted) {
    const marksTaken = taken.has(targets[element]) && sources[targets[element]] !== NO_ELEMENT;
    if (taken.size >= limit && !marksTaken) break;
    taken.add(element);
  }
  for (const element of taken)
    if (sources[element] !== NO_ELEMENT) taken.add(sources[element]).add(targets[element]);
  return [...taken].sort((a, b) => a - b);
}

/** Memory tells the types that other files give to the names. */
export function sketchOf(
  memory: ScMemory,
  { text, offset, limit = DEFAULT_LIMITS.members }: SketchRequest,
): Sketch {
  const facts = compileScs(text, '');
  const { sentences, types, sources, targets, names } = facts;
  const hasSentence = offset !== undefined && sentences.length > 0;
  const sentence = hasSentence
    ? lastAtOrBefore(sentences.length, (at) => sentences[at].start, offset)
    : undefined;
  const written = sentence === undefined ? [...types.keys()] : elementsOfSentence(facts, sentence);
  // A keynode such as `sc_node_class` is drawn as the marks of the nodes that it types.
  const wanted = written.filter((id) => !typeKeynode(names[id] ?? ''));
  const locals = new Map([...facts.locals].map(([name, element]) => [element, name]));
  const places: Sketch['places'] = {};
  const addrs: Sketch['addrs'] = {};

  const elements = firstWithEnds(facts, wanted, limit).map((id): SceneElement => {
    places[id] = placeOfElement(facts, id);
    if (sources[id] !== NO_ELEMENT) return { id, type: types[id], source: sources[id], target: targets[id] };
    const addr = names[id] === undefined ? 0 : findByIdentifier(memory, names[id]);
    if (addr !== 0) addrs[id] = addr;
    const type =
      (facts.typedAt.has(id) ? undefined : mergeTypes(types[id], memory.typeOf(addr))) ?? types[id];
    return {
      id,
      type,
      label: names[id] ?? locals.get(id),
      content: isLink(type) ? contentOf(facts, id) : undefined,
    };
  });
  const structures = elements.filter(
    ({ type, source }) => source === undefined && hasType(type, ScType.NodeStructure),
  );
  const scene = {
    elements: foldContours(elements, new Set(structures.map(({ id }) => id))),
    shown: elements.length,
    more: new Set(wanted.filter((id) => !places[id])).size,
  };
  const error = facts.diagnostics.find(({ severity }) => severity === 'error');
  return {
    scene,
    places,
    addrs,
    sentence: sentence === undefined ? undefined : sentences[sentence].start,
    error,
  };
}
