// A specification, read from memory part by part. Each part stops at its first broken rule.
import { identifierOf } from '../../memory/identifiers.ts';
import { membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { ErrorCode, Finding } from './finding.ts';
import { connectorsAmong, distinct, membershipArcs, sourcesOf, targetsOf, type Stated } from './stated.ts';
import { ACTION_KINDS, OBSOLETE_EVENT_CLASSES, PLATFORM_CLASSES } from './vocabulary.ts';

export type Reading<T> = { value: T; fault?: undefined } | { value?: undefined; fault: Finding };

export interface PrimaryCondition {
  eventClass: ScAddr;
  subscriptionElement: ScAddr;
}

/** Two structures. */
export interface Conditions {
  initiationCondition: ScAddr;
  resultCondition: ScAddr;
}

export interface Specification extends PrimaryCondition, Conditions {
  implementation: ScAddr;
  abstractAgent: ScAddr;
  actionClass: ScAddr;
}

/** The whole specification of an implementation, or the first rule that it breaks. */
export function loadSpecification(memory: ScMemory, implementation: ScAddr): Reading<Specification> {
  const reader = new SpecificationReader(memory);
  const agent = reader.agentOf(implementation);
  if (agent.fault) return agent;
  const primary = reader.primaryCondition(agent.value);
  if (primary.fault) return primary;
  const actionClass = reader.actionClass(agent.value);
  if (actionClass.fault) return actionClass;
  const conditions = reader.conditions(agent.value);
  if (conditions.fault) return conditions;
  const parts = { ...primary.value, ...conditions.value, actionClass: actionClass.value };
  return { value: { implementation, abstractAgent: agent.value, ...parts } };
}

/** The kind of action that directly includes a class, or 0. */
export function actionKindOf(memory: ScMemory, actionClass: ScAddr): ScAddr {
  const including = sourcesOf(memory, actionClass, Keynodes.nrel_inclusion).map(({ element }) => element);
  return ACTION_KINDS.map((name) => Keynodes[name]).find((kind) => including.includes(kind)) ?? 0;
}

/** Whether the agent is woken by initiated actions. */
export function listensForActions({ eventClass, subscriptionElement }: PrimaryCondition): boolean {
  return (
    eventClass === Keynodes.sc_event_after_generate_outgoing_arc &&
    subscriptionElement === Keynodes.action_initiated
  );
}

function broken(
  code: ErrorCode,
  subject: ScAddr,
  { element, connector }: Stated = { element: subject, connector: 0 },
  others?: ScAddr[],
): { fault: Finding } {
  return { fault: { code, subject, element, connectors: connector === 0 ? [] : [connector], others } };
}

/** It points at the newest of the facts, which is the likeliest to be the slip. */
function ambiguous(code: ErrorCode, subject: ScAddr, facts: Stated[]): { fault: Finding } {
  const connectors = facts.map(({ connector }) => connector).reverse();
  const others = facts.map(({ element }) => element);
  return { fault: { code, subject, element: others[others.length - 1], connectors, others } };
}

export class SpecificationReader {
  /** The facts read so far that are stated more than once. They do not keep an agent from loading. */
  readonly duplicates: Finding[] = [];
  private readonly memory: ScMemory;

  constructor(memory: ScMemory) {
    this.memory = memory;
  }

  /** The abstract agent of an implementation: `platform`, `includingAgent` and `abstractAgent` in turn. */
  agentOf(implementation: ScAddr): Reading<ScAddr> {
    const platform = this.platform(implementation);
    if (platform.fault) return platform;
    const agent = this.includingAgent(implementation);
    return agent.fault ? agent : this.abstractAgent(agent.value);
  }

  platform(implementation: ScAddr): Reading<ScAddr> {
    const facts = PLATFORM_CLASSES.flatMap((element) =>
      this.memberships(implementation, element, implementation)
        .slice(0, 1)
        .map((connector) => ({ element, connector })),
    ).sort((a, b) => a.connector - b.connector);
    if (facts.length === 0) return broken('implementation-kind-missing', implementation);
    if (facts.length > 1) return ambiguous('implementation-kind-conflict', implementation, facts);
    return { value: facts[0].element };
  }

  includingAgent(implementation: ScAddr): Reading<ScAddr> {
    const facts = sourcesOf(this.memory, implementation, Keynodes.nrel_inclusion);
    const { value, fault } = this.only(
      implementation,
      facts,
      'implementation-orphan',
      'implementation-shared',
    );
    return fault ? { fault: { ...fault, element: implementation } } : { value: value.element };
  }

  abstractAgent(agent: ScAddr): Reading<ScAddr> {
    const isNode = hasType(this.memory.typeOf(agent), ScType.ConstNode);
    const isHeld = isNode && this.memberships(agent, Keynodes.abstract_sc_agent, agent).length > 0;
    return isHeld ? { value: agent } : broken('abstract-class-missing', agent);
  }

  /** The common arc of the primary initiation condition, whatever its ends are. */
  primaryPair(agent: ScAddr): Reading<ScAddr> {
    return this.pair(agent, Keynodes.nrel_primary_initiation_condition, 'primary-condition');
  }

  primaryCondition(agent: ScAddr): Reading<PrimaryCondition> {
    const { memory } = this;
    const { value: pair, fault } = this.primaryPair(agent);
    if (fault) return { fault };
    const eventClass = memory.sourceOf(pair);
    const stated = { element: eventClass, connector: pair };
    if (OBSOLETE_EVENT_CLASSES.has(identifierOf(memory, eventClass) ?? '')) {
      return broken('event-class-obsolete', agent, stated);
    }
    if (this.memberships(agent, Keynodes.sc_event, eventClass).length === 0) {
      return broken('event-class-unknown', agent, stated);
    }
    return { value: { eventClass, subscriptionElement: memory.targetOf(pair) } };
  }

  actionClass(agent: ScAddr): Reading<ScAddr> {
    const { memory } = this;
    const facts = targetsOf(memory, agent, Keynodes.nrel_sc_agent_action_class);
    const { value, fault } = this.only(agent, facts, 'action-class-missing', 'action-class-multiple');
    if (fault) return { fault };
    if (memory.typeOf(value.element) !== ScType.ConstNodeClass) {
      return broken('action-class-not-class', agent, value);
    }
    if (actionKindOf(memory, value.element) === 0) return broken('action-class-no-kind', agent, value);
    return { value: value.element };
  }

  /** The common arc between the two conditions, whatever its ends are. */
  conditionsPair(agent: ScAddr): Reading<ScAddr> {
    return this.pair(agent, Keynodes.nrel_initiation_condition_and_result, 'conditions');
  }

  conditions(agent: ScAddr): Reading<Conditions> {
    const { memory } = this;
    const { value: pair, fault } = this.conditionsPair(agent);
    if (fault) return { fault };
    const ends = [memory.sourceOf(pair), memory.targetOf(pair)];
    const element = ends.find((end) => memory.typeOf(end) !== ScType.ConstNodeStructure);
    if (element) return broken('condition-not-structure', agent, { element, connector: pair });
    const [initiationCondition, resultCondition] = ends;
    return (
      this.looseEnds(agent, initiationCondition) ??
      this.looseEnds(agent, resultCondition) ?? { value: { initiationCondition, resultCondition } }
    );
  }

  private looseEnds(agent: ScAddr, structure: ScAddr): { fault: Finding } | undefined {
    const { memory } = this;
    const members = new Set(membersOf(memory, structure));
    for (const connector of connectorsAmong(memory, members)) {
      const ends = new Set([memory.sourceOf(connector), memory.targetOf(connector)]);
      const loose = [...ends].filter((end) => !members.has(end));
      if (loose.length === 0) continue;
      const [arc] = membershipArcs(memory, structure, connector);
      return broken('condition-not-closed', agent, { element: connector, connector: arc }, [
        structure,
        ...loose,
      ]);
    }
    return undefined;
  }

  private pair(agent: ScAddr, relation: ScAddr, part: 'primary-condition' | 'conditions'): Reading<ScAddr> {
    const facts = targetsOf(this.memory, agent, relation);
    const { value, fault } = this.only(agent, facts, `${part}-missing`, `${part}-multiple`);
    if (fault) return { fault };
    const isPair = this.memory.typeOf(value.element) === ScType.ConstCommonArc;
    return isPair ? { value: value.element } : broken(`${part}-not-pair`, agent, value);
  }

  private only(subject: ScAddr, facts: Stated[], none: ErrorCode, several: ErrorCode): Reading<Stated> {
    if (facts.length === 0) return broken(none, subject);
    const [first] = facts;
    if (facts.some(({ element }) => element !== first.element))
      return ambiguous(several, subject, distinct(facts));
    const connectors = facts.map(({ connector }) => connector);
    this.noteRepeats(subject, first.element, connectors);
    return { value: first };
  }

  private memberships(subject: ScAddr, set: ScAddr, element: ScAddr): ScAddr[] {
    const arcs = membershipArcs(this.memory, set, element);
    this.noteRepeats(subject, set, arcs);
    return arcs;
  }

  private noteRepeats(subject: ScAddr, element: ScAddr, connectors: ScAddr[]): void {
    if (connectors.length < 2) return;
    const others = [this.memory.sourceOf(connectors[0]), this.memory.targetOf(connectors[0])];
    this.duplicates.push({
      code: 'duplicate-fact',
      subject,
      element,
      connectors: connectors.toReversed(),
      others,
    });
  }
}
