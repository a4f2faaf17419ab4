// Every specified agent in memory, with those of its parts that are sound. It starts from a few
// keynodes, so its cost does not depend on the size of the knowledge base.
import { isMember, membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import { readTrigger, type Blocked, type Trigger } from './event-triple.ts';
import type { Finding } from './finding.ts';
import { SpecificationReader, type Conditions, type PrimaryCondition, type Reading } from './reader.ts';
import { distinct, sourcesOf, targetsOf, type Stated } from './stated.ts';
import { PLATFORM_CLASSES, SPECIFICATION_RELATIONS } from './vocabulary.ts';

export interface SpecifiedAgent {
  agent: ScAddr;
  implementations: Stated[];
  /** Known even if its event class is wrong. */
  primaryPair: ScAddr | undefined;
  primary: PrimaryCondition | undefined;
  actionClass: Stated | undefined;
  conditionsPair: ScAddr | undefined;
  conditions: Conditions | undefined;
  trigger: Trigger | Blocked | undefined;
}

/** An agent whose parts are all sound, and that some event could wake. */
export interface SoundAgent extends SpecifiedAgent {
  primary: PrimaryCondition;
  actionClass: Stated;
  conditions: Conditions;
  trigger: Trigger;
}

export interface Survey {
  agents: SpecifiedAgent[];
  /** The broken rules of loading, and the facts that are stated twice. */
  findings: Finding[];
}

export function isSound(agent: SpecifiedAgent): agent is SoundAgent {
  return agent.actionClass !== undefined && agent.trigger !== undefined && !agent.trigger.obstacle;
}

export function surveyAgents(memory: ScMemory): Survey {
  const reader = new SpecificationReader(memory);
  const faults: Finding[] = [];
  const take = <T>({ value, fault }: Reading<T>): T | undefined => {
    if (fault) faults.push(fault);
    return value;
  };
  // The pairs are read a second time by another reader, which keeps their repeats from counting twice.
  const pairs = new SpecificationReader(memory);

  const platformMembers = new Set(PLATFORM_CLASSES.flatMap((platform) => membersOf(memory, platform)));
  const agents = specifiedAgents(memory, platformMembers).map((agent): SpecifiedAgent => {
    take(reader.abstractAgent(agent));
    const primary = take(reader.primaryCondition(agent));
    const actionClass = take(reader.actionClass(agent));
    const conditions = take(reader.conditions(agent));
    return {
      agent,
      implementations: distinct(targetsOf(memory, agent, Keynodes.nrel_inclusion)).filter(
        ({ element }) =>
          platformMembers.has(element) || !isMember(memory, Keynodes.abstract_sc_agent, element),
      ),
      primaryPair: pairs.primaryPair(agent).value,
      primary,
      actionClass: actionClass ? targetsOf(memory, agent, Keynodes.nrel_sc_agent_action_class)[0] : undefined,
      conditionsPair: pairs.conditionsPair(agent).value,
      conditions,
      trigger: primary && conditions && readTrigger(memory, primary, conditions.initiationCondition),
    };
  });

  const included = agents.flatMap(({ implementations }) => implementations.map(({ element }) => element));
  for (const implementation of new Set([...included, ...platformMembers])) {
    take(reader.platform(implementation));
    take(reader.includingAgent(implementation));
  }
  // Many agents read the same event class, and so meet the same repeat.
  const repeats = new Map(reader.duplicates.map((finding) => [finding.connectors[0], finding]));
  return { agents, findings: [...faults, ...repeats.values()] };
}

function specifiedAgents(memory: ScMemory, platformMembers: Set<ScAddr>): ScAddr[] {
  const described = SPECIFICATION_RELATIONS.flatMap((relation) => membersOf(memory, relation))
    .filter((pair) => memory.typeOf(pair) === ScType.ConstCommonArc)
    .map((pair) => memory.sourceOf(pair));
  const including = [...platformMembers]
    .flatMap((implementation) => sourcesOf(memory, implementation, Keynodes.nrel_inclusion))
    .map(({ element }) => element);
  return [...new Set([...described, ...including])].sort((a, b) => a - b);
}
