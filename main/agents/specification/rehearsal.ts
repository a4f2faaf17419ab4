// "Would it fire?": the initiation check on a sample event, step by step. It writes the sample into
// memory, so call it inside `memory.trial`.
import type { MemoryEvent } from '../../memory/events.ts';
import { findConnector, isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isConnector, isEdge, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { generateByScs } from '../../scs/generate.ts';
import type { Verdict } from './conditions.ts';
import { obstacles, steps } from './explanations.ts';
import { Labels, type LocalNames } from './labels.ts';
import type { PrimaryCondition } from './reader.ts';
import { EVENT_KINDS } from './vocabulary.ts';

export type Sample = { kind: 'action'; addr: ScAddr } | { kind: 'scs'; text: string };

export interface Step {
  outcome: 'passed' | 'failed' | 'skipped';
  text: Localized;
  triple?: string;
}

export interface RehearsedAgent extends PrimaryCondition {
  actionClass: ScAddr | undefined;
  check(event: MemoryEvent): Verdict;
}

const passed = (text: Localized): Step => ({ outcome: 'passed', text });
const failed = (text: Localized): Step => ({ outcome: 'failed', text });

/** It stops at the first step that fails. A sample that is not valid SCs throws an `ScsError`. */
export function rehearse(
  memory: ScMemory,
  agent: RehearsedAgent,
  sample: Sample,
  localNames?: LocalNames,
): Step[] {
  const labels = new Labels(memory, localNames);
  const [eventClass, element] = [labels.of(agent.eventClass), labels.of(agent.subscriptionElement)];
  if (!EVENT_KINDS.has(agent.eventClass)) return [failed(obstacles['never-raised'](eventClass))];
  const event = eventAmong(memory, agent, writeSample(memory, sample));
  if (!event) return [failed(steps.notRaised(eventClass, element))];

  const done = [passed(steps.raised(eventClass, element))];
  if (agent.actionClass) {
    const name = labels.of(agent.actionClass);
    if (isMember(memory, Keynodes.action_deactivated, agent.actionClass))
      return [...done, failed(steps.deactivated(name))];
    done.push(passed(steps.active(name)));
  }
  return [...done, ...conditionSteps(agent.check(event), labels, localNames)];
}

/** Returns the elements whose making could be the event. */
function writeSample(memory: ScMemory, sample: Sample): ScAddr[] {
  if (sample.kind === 'action') {
    const { action_initiated } = Keynodes;
    memory.requireElement(sample.addr, 'The action');
    const arc = findConnector(memory, action_initiated, ScType.ConstPermPosArc, sample.addr);
    const initiation = arc || memory.generateConnector(ScType.ConstPermPosArc, action_initiated, sample.addr);
    return [findConnector(memory, Keynodes.action_finished, ScType.ConstPermPosArc, sample.addr), initiation];
  }
  const first = memory.graph.nextAddr;
  generateByScs(memory, sample.text);
  return Array.from({ length: memory.graph.nextAddr - first }, (_, index) => first + index);
}

/** For an erase event, the connector is the one that is about to go. */
function eventAmong(
  memory: ScMemory,
  primary: PrimaryCondition,
  elements: ScAddr[],
): MemoryEvent | undefined {
  const { eventClass, subscriptionElement } = primary;
  const { about } = EVENT_KINDS.get(eventClass)!;
  const raisesEvent = (connector: ScAddr): boolean => {
    const type = memory.typeOf(connector);
    const leaves = memory.sourceOf(connector) === subscriptionElement;
    const enters = memory.targetOf(connector) === subscriptionElement;
    if (about === 'connector') return isConnector(type) && (leaves || enters);
    if (about === 'edge') return isEdge(type) && (leaves || enters);
    return isConnector(type) && !isEdge(type) && (about === 'outgoing' ? leaves : enters);
  };
  const connector = about === 'element' ? 0 : elements.findLast(raisesEvent);
  if (connector === undefined) return undefined;
  const source = memory.sourceOf(connector);
  const otherElement = source === subscriptionElement ? memory.targetOf(connector) : source;
  const connectorType = memory.typeOf(connector);
  return { eventClass, subscriptionElement, connector, connectorType, otherElement, cause: undefined };
}

function conditionSteps(verdict: Verdict, labels: Labels, localNames: LocalNames | undefined): Step[] {
  const { template, unmatched = Infinity } = verdict;
  if (!template) return [(verdict.passed ? passed : failed)(verdict.explain(localNames))];
  return labels.triplesOf(template).map((triple, index) => {
    if (index === unmatched) return { ...failed(steps.unmatched), triple };
    return index < unmatched
      ? { ...passed(steps.matched), triple }
      : { outcome: 'skipped', text: steps.notTried, triple };
  });
}
