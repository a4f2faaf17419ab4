// Specifications that load, yet are unlikely to do what their author meant.
import { findByIdentifier, identifierOf } from '../../memory/identifiers.ts';
import { incomingOf, isMember, membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import { testedClasses } from './event-triple.ts';
import type { Finding } from './finding.ts';
import { listensForActions } from './reader.ts';
import { connectorsAmong, distinct, membershipArcs, targetsOf } from './stated.ts';
import { isSound, type SoundAgent, type SpecifiedAgent } from './survey.ts';
import { findTriggerCycles } from './trigger-cycles.ts';
import { ACTION_KINDS, LEGACY_NAMES, STANDARD_ACTION_CLASSES } from './vocabulary.ts';

const ABOUT_THE_ACTION = [
  Keynodes.action_finished,
  Keynodes.action_finished_successfully,
  Keynodes.action_finished_unsuccessfully,
  Keynodes.action_finished_with_error,
  Keynodes.nrel_result,
];

export function* findWarnings(memory: ScMemory, agents: SpecifiedAgent[]): Generator<Finding> {
  const legacy = [...LEGACY_NAMES.keys()]
    .map((name) => findByIdentifier(memory, name))
    .filter((addr) => addr !== 0);
  for (const agent of agents) {
    yield* implementationCount(agent);
    yield* legacyVocabulary(memory, agent, legacy);
    yield* neverFires(agent);
    yield* outsideResult(memory, agent);
    yield* deactivated(memory, agent);
  }
  const sound = agents.filter(isSound);
  const actionAgents = sound.filter(({ primary }) => listensForActions(primary));
  yield* ignoredClasses(memory, actionAgents);
  yield* sharedClasses(actionAgents);
  yield* unservedClasses(memory);
  yield* triggerCycles(memory, sound);
}

function* implementationCount({ agent, implementations }: SpecifiedAgent): Generator<Finding> {
  if (implementations.length === 1) return;
  const others = implementations.map(({ element }) => element);
  yield {
    code: implementations.length === 0 ? 'implementation-missing' : 'implementation-duplicate',
    subject: agent,
    element: others.at(-1) ?? agent,
    connectors: implementations.map(({ connector }) => connector).reverse(),
    others,
  };
}

/** The connectors of a structure that touch one of its members, or else the arc to that member. */
function usesIn(memory: ScMemory, structure: ScAddr, element: ScAddr): ScAddr[] {
  const members = membersOf(memory, structure);
  if (!members.includes(element)) return [];
  const uses = connectorsAmong(memory, members).filter(
    (connector) => memory.sourceOf(connector) === element || memory.targetOf(connector) === element,
  );
  return uses.length > 0 ? uses : membershipArcs(memory, structure, element);
}

function* legacyVocabulary(
  memory: ScMemory,
  specified: SpecifiedAgent,
  legacy: ScAddr[],
): Generator<Finding> {
  const { agent, primaryPair, conditions } = specified;
  const structures = conditions ? [conditions.initiationCondition, conditions.resultCondition] : [];
  for (const element of legacy) {
    const connectors = structures.flatMap((structure) => usesIn(memory, structure, element));
    if (primaryPair && memory.targetOf(primaryPair) === element) connectors.unshift(primaryPair);
    if (connectors.length > 0) yield { code: 'legacy-vocabulary', subject: agent, element, connectors };
  }
}

function* neverFires(specified: SpecifiedAgent): Generator<Finding> {
  const { agent, primaryPair, primary, conditionsPair, conditions, trigger } = specified;
  if (!trigger?.obstacle || !primary || !conditions) return;
  const { obstacle } = trigger;
  const { eventClass, subscriptionElement } = primary;
  const isPrimaryAtFault = obstacle === 'never-raised' || obstacle === 'not-a-link';
  const inPrimary = obstacle === 'never-raised' ? eventClass : subscriptionElement;
  yield {
    code: 'condition-never-fires',
    subject: agent,
    element: isPrimaryAtFault ? inPrimary : conditions.initiationCondition,
    connectors: [...trigger.connectors, isPrimaryAtFault ? primaryPair! : conditionsPair!],
    others: [eventClass, subscriptionElement],
    obstacle,
  };
}

function* outsideResult(memory: ScMemory, { agent, conditions }: SpecifiedAgent): Generator<Finding> {
  if (!conditions) return;
  const members = membersOf(memory, conditions.resultCondition);
  const element = ABOUT_THE_ACTION.find((keynode) => members.includes(keynode));
  if (!element) return;
  const connectors = usesIn(memory, conditions.resultCondition, element);
  yield { code: 'result-condition-outside-result', subject: agent, element, connectors };
}

function* deactivated(memory: ScMemory, { agent, actionClass }: SpecifiedAgent): Generator<Finding> {
  if (!actionClass) return;
  const { element, connector } = actionClass;
  const marks = membershipArcs(memory, Keynodes.action_deactivated, element);
  if (marks.length === 0) return;
  yield { code: 'action-class-deactivated', subject: agent, element, connectors: [connector, ...marks] };
}

function* ignoredClasses(memory: ScMemory, agents: SoundAgent[]): Generator<Finding> {
  for (const { agent, actionClass, trigger } of agents) {
    const tested = testedClasses(memory, trigger);
    if (tested.includes(actionClass.element)) continue;
    yield {
      code: 'condition-ignores-action-class',
      subject: agent,
      element: trigger.eventTriple!.farEnd,
      connectors: [trigger.eventTriple!.connector],
      others: [actionClass.element, ...tested],
    };
  }
}

function* sharedClasses(agents: SoundAgent[]): Generator<Finding> {
  for (const [element, sharing] of Map.groupBy(agents, ({ actionClass }) => actionClass.element)) {
    if (sharing.length === 1) continue;
    for (const { agent, actionClass } of sharing) {
      const others = sharing.map((other) => other.agent).filter((other) => other !== agent);
      yield {
        code: 'action-class-shared',
        subject: agent,
        element,
        connectors: [actionClass.connector],
        others,
      };
    }
  }
}

function* unservedClasses(memory: ScMemory): Generator<Finding> {
  const isNamedByAgent = (actionClass: ScAddr): boolean =>
    incomingOf(memory, actionClass, ScType.ConstCommonArc).some((pair) =>
      isMember(memory, Keynodes.nrel_sc_agent_action_class, pair),
    );
  const included = ACTION_KINDS.flatMap((kind) => targetsOf(memory, Keynodes[kind], Keynodes.nrel_inclusion));
  for (const { element, connector } of distinct(included)) {
    if (STANDARD_ACTION_CLASSES.has(identifierOf(memory, element) ?? '')) continue;
    if (isNamedByAgent(element) || targetsOf(memory, element, Keynodes.nrel_inclusion).length > 0) continue;
    yield { code: 'action-class-unserved', subject: element, element, connectors: [connector] };
  }
}

function* triggerCycles(memory: ScMemory, agents: SoundAgent[]): Generator<Finding> {
  const active = agents.filter(
    ({ actionClass }) => !isMember(memory, Keynodes.action_deactivated, actionClass.element),
  );
  for (const [{ agent }, cycle] of findTriggerCycles(memory, active)) {
    const others = cycle.map((each) => each.agent);
    yield { code: 'trigger-cycle', subject: agent, element: agent, connectors: [], others };
  }
}
