// One agent's specification as its files spell it. The form shows this and nothing else.
import { Outline, type Written } from '../../main/scs/editing/outline.ts';
import { scopeOf } from '../../main/scs/facts.ts';
import type { Contour, Item, SyntaxTree, Term } from '../../main/scs/syntax.ts';
import { ScType } from '../../main/memory/sc-type.ts';

export const ACTION_KINDS = [
  'information_action',
  'receptor_action',
  'effector_action',
  'behavioral_action',
] as const;
export const PLATFORM_CLASSES = [
  'platform_dependent_abstract_sc_agent',
  'platform_independent_abstract_sc_agent',
] as const;

const RELATIONS = [
  'nrel_primary_initiation_condition',
  'nrel_sc_agent_action_class',
  'nrel_initiation_condition_and_result',
];

/** A term in one of the files. */
export interface Mention {
  outline: Outline;
  term: Term;
}

/** A written connector, with the end that was asked for as its `term`. */
export interface Fact extends Mention {
  written: Written;
}

export interface WrittenPair {
  source: Mention;
  target: Mention;
}

export type ConditionEnd = 'initiation' | 'result';

export function nameOf(mention: Mention | undefined): string | undefined {
  return mention?.outline.nameOf(mention.term);
}

export class SpecificationText {
  readonly outlines: Outline[];
  /** Where the agent is described, or nothing if the first file no longer mentions it. */
  readonly agent: Mention | undefined;

  /** The first tree is the agent's own file, in which a local name is looked up. */
  constructor(trees: SyntaxTree[], agentName: string) {
    this.outlines = trees.map((tree) => new Outline(tree));
    const mentions = this.outlines
      .slice(0, scopeOf(agentName) === 'local' ? 1 : undefined)
      .flatMap((outline) =>
        outline.nodes
          .filter((node) => node.kind === 'name')
          .filter((name) => name.text === agentName)
          .map((term) => ({ outline, term })),
      );
    const isSubject = ({ outline, term }: Mention): boolean => outline.parentOf(term)?.kind === 'sentence';
    this.agent = mentions.find(isSubject) ?? mentions[0];
  }

  /** The agents that the first file gives a part of a specification. */
  get describedNames(): string[] {
    const [outline] = this.outlines;
    const facts = outline.connectors.filter((written) =>
      RELATIONS.some((name) => hasRelation({ written }, name)),
    );
    return [...new Set(facts.flatMap(({ source }) => outline.nameOf(source) ?? []))];
  }

  get isDescribed(): boolean {
    return Boolean(this.primaryCondition ?? this.actionClass ?? this.conditions ?? this.implementation);
  }

  get primaryCondition(): Fact | undefined {
    return this.targets(this.agent, 'nrel_primary_initiation_condition')[0];
  }

  get actionClass(): Fact | undefined {
    return this.targets(this.agent, 'nrel_sc_agent_action_class')[0];
  }

  get actionKind(): Fact | undefined {
    return this.sources(this.actionClass, 'nrel_inclusion').find((kind) => isOneOf(kind, ACTION_KINDS));
  }

  get conditions(): Fact | undefined {
    return this.targets(this.agent, 'nrel_initiation_condition_and_result')[0];
  }

  get keySet(): Fact | undefined {
    return this.sources(this.agent, 'nrel_sc_agent_key_sc_elements')[0];
  }

  /** The members of a set written in braces, or else the objects of a named set's own arcs. */
  get keyElements(): (Mention & { item: Item })[] {
    const { keySet } = this;
    if (!keySet) return [];
    const { outline } = keySet;
    const set = outline.resolve(keySet.term);
    if (set.kind === 'set' || set.kind === 'vector') {
      return set.members.map((item) => ({ outline, term: item.term, item }));
    }
    return this.membersOf(keySet).flatMap(({ written: { node }, ...member }) =>
      node.kind === 'item' ? [{ ...member, item: node }] : [],
    );
  }

  get implementation(): Fact | undefined {
    const isGroupMember = (included: Fact): boolean =>
      this.classesOf(included).some((found) => nameOf(found) === 'abstract_sc_agent');
    const included = this.targets(this.agent, 'nrel_inclusion');
    return (
      included.find((found) => this.platformOf(found)) ?? included.find((found) => !isGroupMember(found))
    );
  }

  platformOf(implementation: Mention | undefined): Fact | undefined {
    return this.classesOf(implementation).find((found) => isOneOf(found, PLATFORM_CLASSES));
  }

  pairOf(mention: Mention | undefined): WrittenPair | undefined {
    const pair = mention?.outline.pairOf(mention.term);
    if (!mention || !pair) return undefined;
    const { outline } = mention;
    return { source: { outline, term: pair.source }, target: { outline, term: pair.target } };
  }

  condition(end: ConditionEnd): Mention | undefined {
    return this.pairOf(this.conditions)?.[end === 'initiation' ? 'source' : 'target'];
  }

  /** The `[* *]` that a structure is given, by its name or through an alias. */
  contourOf(structure: Mention | undefined): (Mention & { term: Contour }) | undefined {
    const term = structure?.outline.resolve(structure.term);
    if (!structure || term?.kind === 'contour') return structure && { ...structure, term: term as Contour };
    for (const outline of this.outlines) {
      for (const node of outline.nodes) {
        if (node.kind !== 'naming' || node.value.kind !== 'contour') continue;
        if (isSame(structure, { outline, term: node.name })) return { outline, term: node.value };
      }
    }
    return undefined;
  }

  membersOf(set: Mention | undefined): Fact[] {
    return this.facts(set, 'source', ScType.ConstPermPosArc);
  }

  classesOf(element: Mention | undefined): Fact[] {
    return this.facts(element, 'target', ScType.ConstPermPosArc);
  }

  /** Every place in these files that spells the element's name. */
  mentionsOf(element: Mention): Mention[] {
    return this.outlines.flatMap((outline) =>
      outline.nodes
        .filter((node) => node.kind === 'name')
        .map((term) => ({ outline, term }))
        .filter((mention) => isSame(element, mention)),
    );
  }

  uses(name: string): boolean {
    return this.outlines.some(({ nodes }) =>
      nodes.some((node) => node.kind === 'name' && node.text === name),
    );
  }

  private targets(element: Mention | undefined, relation: string): Fact[] {
    return this.facts(element, 'source', ScType.ConstCommonArc).filter((fact) => hasRelation(fact, relation));
  }

  private sources(element: Mention | undefined, relation: string): Fact[] {
    return this.facts(element, 'target', ScType.ConstCommonArc).filter((fact) => hasRelation(fact, relation));
  }

  /** The connectors of a type that have the element at one end, each with its other end. */
  private facts(element: Mention | undefined, at: 'source' | 'target', type: number): Fact[] {
    if (!element) return [];
    const otherEnd = at === 'source' ? 'target' : 'source';
    return this.outlines.flatMap((outline) =>
      outline.connectors
        .filter(
          (written) => written.connector.type === type && isSame(element, { outline, term: written[at] }),
        )
        .map((written) => ({ outline, term: written[otherEnd], written })),
    );
  }
}

function isSame(first: Mention, second: Mention): boolean {
  const name = nameOf(first);
  if (name === undefined) return first.outline.resolve(first.term) === second.outline.resolve(second.term);
  return name === nameOf(second) && (first.outline === second.outline || scopeOf(name) !== 'local');
}

function isOneOf(mention: Mention, names: readonly string[]): boolean {
  return names.includes(nameOf(mention) ?? '');
}

function hasRelation({ written }: Pick<Fact, 'written'>, relation: string): boolean {
  return written.attributes.some(({ name, variable }) => name.text === relation && !variable);
}
