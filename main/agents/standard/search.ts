import { ScType, type ScAddr, type ScAgentContext } from '../index.ts';
import { Graph, type Match, type RelationMatch } from './graph.ts';
import { resolveKeynodes, type Keynodes } from './keynodes.ts';

/**
 * One search, with the constructions that several agents take. Nothing is written until `finish`,
 * so a search never comes upon its own result.
 */
export class Search {
  readonly graph: Graph;
  readonly keynodes: Keynodes;
  /** While this is on, a match that has a member of `system_element` is skipped. */
  hidesSystemElements = true;
  mainKey: ScAddr | undefined;
  private readonly context: ScAgentContext;
  private readonly found = new Set<ScAddr>();

  constructor(context: ScAgentContext) {
    this.context = context;
    this.graph = new Graph(context);
    this.keynodes = resolveKeynodes(context);
  }

  isSystem(element: ScAddr): boolean {
    return this.graph.holds(this.keynodes.system_element, element);
  }

  add(...elements: ScAddr[]): void {
    for (const element of elements) this.found.add(element);
  }

  visible<M extends Match>(matches: M[]): M[] {
    if (!this.hidesSystemElements) return matches;
    return matches.filter(({ parts }) => !parts.some((part) => this.isSystem(part)));
  }

  /** Takes the matches that are not hidden, and returns them. */
  take<M extends Match>(matches: M[]): M[] {
    return this.takeEvenHidden(this.visible(matches));
  }

  takeEvenHidden<M extends Match>(matches: M[]): M[] {
    for (const { parts } of matches) this.add(...parts);
    return matches;
  }

  /** Keeps the matches whose relation is in a class, such as `order_relation`. */
  ofKind(relations: ScAddr, matches: RelationMatch[]): RelationMatch[] {
    return matches.filter(({ relation }) => this.graph.holds(relations, relation));
  }

  takeEnds(element: ScAddr): void {
    this.add(...this.graph.endsOf(element));
  }

  languagesOf(link: ScAddr): Match[] {
    return this.graph.holdersOf(link).filter(({ other }) => this.graph.holds(this.keynodes.languages, other));
  }

  takeNames(element: ScAddr): void {
    const { graph, keynodes } = this;
    const names = this.ofKind(keynodes.identification_relation, graph.pairsFrom(element, ScType.NodeLink));
    for (const name of names.filter(({ relation }) => graph.is(relation, ScType.NodeNonRole))) {
      this.takeEvenHidden([name, ...this.languagesOf(name.other)]);
    }
  }

  /** Takes the members of a tuple with their roles, and the order among them. Returns the members. */
  takeTuple(tuple: ScAddr, roleType: ScType = ScType.ConstNode): ScAddr[] {
    const { graph, keynodes } = this;
    const members = this.take(graph.membersOf(tuple));
    for (const { connector, other: member } of members) {
      this.take(graph.holdersOf(connector, roleType));
      const successors = this.ofKind(keynodes.order_relation, graph.pairsFrom(member));
      this.take(successors.filter(({ other }) => graph.holds(tuple, other)));
    }
    return members.map(({ other }) => other);
  }

  /** Takes the natural-language texts of an element. */
  takeTexts(element: ScAddr): void {
    const { graph, keynodes } = this;
    const translations = graph.pairsTo(element).filter(isOf(keynodes.nrel_sc_text_translation));
    for (const translation of this.take(translations)) {
      for (const text of this.take(graph.membersOf(translation.other))) {
        this.take(graph.holdersOf(text.connector, ScType.Node));
        this.take(this.languagesOf(text.other));
      }
    }
  }

  /**
   * Clients of these agents expect a plain node as the result and no class of outcome, so the action is
   * finished by hand. All that is written is marked as system elements, which later searches skip.
   */
  finish(action: ScAddr): void {
    const { context, keynodes } = this;
    const mark = (element: ScAddr): ScAddr => {
      context.generateConnector(ScType.ConstPermPosArc, keynodes.system_element, element);
      return element;
    };
    const include = (set: ScAddr, element: ScAddr): ScAddr =>
      mark(context.generateConnector(ScType.ConstPermPosArc, set, element));

    const result = mark(context.generateNode(ScType.ConstNode));
    for (const element of this.found) {
      const arc = include(result, element);
      if (element === this.mainKey) include(keynodes.rrel_main_key_sc_element, arc);
    }
    include(keynodes.nrel_result, mark(context.generateConnector(ScType.ConstCommonArc, action, result)));
    include(keynodes.action_finished, action);
  }
}

export function isOf(wanted: ScAddr): (match: RelationMatch) => boolean {
  return ({ relation }) => relation === wanted;
}
