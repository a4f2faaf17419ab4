// What is said about an element, in a text or in memory: its main identifiers, classes and explanations.
import { findByIdentifier, identifierOf } from '../memory/identifiers.ts';
import { incomingOf, isMember, outgoingOf } from '../memory/iterators.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { hasType, isLink, ScType, type ScAddr } from '../memory/sc-type.ts';
import type { Facts } from '../scs/facts.ts';
import type { Language } from './answers.ts';

const LONGEST_TEXT = 300;

export interface Wording {
  text: string;
  /** Such as `ru`, from the link's class `lang_ru`. */
  language: string | undefined;
}

function wording(text: string, classes: string[]): Wording {
  const plain = text.replace(/\s+/g, ' ').trim();
  return {
    text: plain.length > LONGEST_TEXT ? `${plain.slice(0, LONGEST_TEXT)}…` : plain,
    language: classes.find((name) => name.startsWith('lang_'))?.slice('lang_'.length),
  };
}

export function inLanguage(wordings: Wording[], language: Language): string | undefined {
  return (wordings.find((each) => each.language === language) ?? wordings.at(0))?.text;
}

/** The named sets that hold an element. Structures are left out: they hold whatever they speak of. */
export function storedClasses(memory: ScMemory, element: ScAddr): string[] {
  return incomingOf(memory, element, ScType.ConstPermPosArc)
    .map((arc) => memory.sourceOf(arc))
    .filter((set) => !hasType(memory.typeOf(set), ScType.NodeStructure))
    .flatMap((set) => identifierOf(memory, set) ?? []);
}

export function storedWordings(
  memory: ScMemory,
  element: ScAddr,
  relation: ScAddr = Keynodes.nrel_main_idtf,
): Wording[] {
  return outgoingOf(memory, element, ScType.ConstCommonArc)
    .filter((pair) => isMember(memory, relation, pair))
    .map((pair) => memory.targetOf(pair))
    .filter((link) => isLink(memory.typeOf(link)))
    .map((link) => wording(memory.contents.textOf(link), storedClasses(memory, link)));
}

export function storedExplanations(memory: ScMemory, element: ScAddr): Wording[] {
  return storedWordings(memory, element, findByIdentifier(memory, 'nrel_explanation'));
}

/** The same questions, put to the facts of one text. */
export class StatedFacts {
  private readonly facts: Facts;
  private readonly incoming = new Map<number, number[]>();
  private readonly outgoing = new Map<number, number[]>();

  constructor(facts: Facts) {
    this.facts = facts;
    const add = (lists: Map<number, number[]>, end: number, connector: number): void => {
      if (end >= 0 && !lists.get(end)?.push(connector)) lists.set(end, [connector]);
    };
    for (let element = 0; element < facts.types.length; element++) {
      add(this.outgoing, facts.sources[element], element);
      add(this.incoming, facts.targets[element], element);
    }
  }

  classes(element: number): string[] {
    const { types, sources, names } = this.facts;
    return (this.incoming.get(element) ?? [])
      .filter(
        (arc) => hasType(types[arc], ScType.PosArc) && !hasType(types[sources[arc]], ScType.NodeStructure),
      )
      .flatMap((arc) => names[sources[arc]] ?? []);
  }

  mainIdentifiers(element: number): Wording[] {
    const { targets, contents } = this.facts;
    return (this.outgoing.get(element) ?? [])
      .filter((pair) => this.classes(pair).includes('nrel_main_idtf'))
      .flatMap((pair) => {
        const text = contents[targets[pair]]?.value;
        return typeof text === 'string' ? wording(text, this.classes(targets[pair])) : [];
      });
  }
}
