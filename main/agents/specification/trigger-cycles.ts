// Agents that may wake each other without end, as far as their specifications tell.
import { membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { asConstant, hasType, isEdge, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import { testedClasses } from './event-triple.ts';
import { connectorsAmong } from './stated.ts';
import type { SoundAgent } from './survey.ts';
import { EVENT_KINDS } from './vocabulary.ts';

/** Stands for the action that the agent performs. */
const OWN_ACTION = -1;

/** A connector that running an agent makes. Its ends are constants, variables of the result condition, or its action. */
interface NewConnector {
  source: ScAddr;
  type: ScType;
  target: ScAddr;
}

const holding = (source: ScAddr): NewConnector => ({
  source,
  type: ScType.ConstPermPosArc,
  target: OWN_ACTION,
});

/** For each agent on a cycle, the shortest way round, which ends with the agent itself. */
export function findTriggerCycles(memory: ScMemory, agents: SoundAgent[]): Map<SoundAgent, SoundAgent[]> {
  const listeners = Map.groupBy(
    agents.filter(({ primary }) => EVENT_KINDS.get(primary.eventClass)?.generates),
    ({ primary }) => primary.subscriptionElement,
  );
  const woken = new Map(agents.map((agent) => [agent, wokenBy(memory, agent, listeners)]));
  const cycles = new Map<SoundAgent, SoundAgent[]>();
  for (const agent of agents) {
    const cycle = wayBack(agent, woken);
    if (cycle) cycles.set(agent, cycle);
  }
  return cycles;
}

function wokenBy(memory: ScMemory, agent: SoundAgent, listeners: Map<ScAddr, SoundAgent[]>): SoundAgent[] {
  const made = newConnectors(memory, agent);
  const known = [...made, holding(agent.actionClass.element), holding(Keynodes.action_initiated)];
  const holds = (holder: ScAddr, element: ScAddr): boolean =>
    known.some(
      ({ source, type, target }) => source === holder && target === element && hasType(type, ScType.PosArc),
    );
  return made.flatMap((connector) =>
    [connector.source, connector.target]
      .flatMap((end) => listeners.get(end) ?? [])
      .filter((listener) => {
        const farEnd = farEndFor(memory, listener, connector);
        return (
          farEnd !== 0 && testedClasses(memory, listener.trigger).every((holder) => holds(holder, farEnd))
        );
      }),
  );
}

function newConnectors(memory: ScMemory, { primary, actionClass, conditions }: SoundAgent): NewConnector[] {
  const described = connectorsAmong(memory, membersOf(memory, conditions.resultCondition))
    .filter((connector) => isVariable(memory.typeOf(connector)))
    .map((connector) => ({
      source: memory.sourceOf(connector),
      type: asConstant(memory.typeOf(connector)),
      target: memory.targetOf(connector),
    }));
  // What a result condition says of a finished action is about the past, and makes nothing.
  const finished = described
    .filter(({ source }) => source === Keynodes.action_finished)
    .map(({ target }) => target);
  const makesOwnAction = primary.subscriptionElement !== Keynodes.action_initiated;
  return [
    ...described.filter(({ source, target }) => !finished.includes(source) && !finished.includes(target)),
    holding(Keynodes.action_finished),
    ...(makesOwnAction ? [holding(actionClass.element), holding(Keynodes.action_initiated)] : []),
  ];
}

/** The other end of the event that a new connector would raise for a listener, or 0 if it does not fit. */
function farEndFor(memory: ScMemory, { primary, trigger }: SoundAgent, made: NewConnector): ScAddr {
  const { eventTriple } = trigger;
  if (!eventTriple || !hasType(made.type, asConstant(memory.typeOf(eventTriple.connector)))) return 0;
  const element = primary.subscriptionElement;
  const leaves = isEdge(made.type)
    ? made.source === element
    : memory.sourceOf(eventTriple.connector) === element;
  const [near, far] = leaves ? [made.source, made.target] : [made.target, made.source];
  const fits = isVariable(memory.typeOf(eventTriple.farEnd)) || far === eventTriple.farEnd;
  return near === element && fits ? far : 0;
}

function wayBack(start: SoundAgent, woken: Map<SoundAgent, SoundAgent[]>): SoundAgent[] | undefined {
  const reachedFrom = new Map<SoundAgent, SoundAgent>();
  const queue = [start];
  for (const agent of queue) {
    for (const next of woken.get(agent) ?? []) {
      if (reachedFrom.has(next)) continue;
      reachedFrom.set(next, agent);
      queue.push(next);
    }
    if (reachedFrom.has(start)) break;
  }
  if (!reachedFrom.has(start)) return undefined;
  const way = [start];
  for (let agent = reachedFrom.get(start)!; agent !== start; agent = reachedFrom.get(agent)!)
    way.unshift(agent);
  return way;
}
