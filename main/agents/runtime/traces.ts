// Turns the record of an action into a report for people.
import { incomingOf, isMember, outgoingOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { ActionStatus, ActionSummary, ActionTrace, AgentStep, ElementLabel } from '../host/reports.ts';
import { Labels } from '../specification/labels.ts';
import type { ActionRecord, Step } from './action-tracker.ts';
import { withPlace } from './failure.ts';
import { classOfAction, isFinished, resultOf } from './life-cycle.ts';
import { words } from './messages.ts';
import { isActionTrigger } from './roster.ts';
import type { Runtime } from './runtime.ts';
import { joined, traceWords } from './trace-messages.ts';

const SHOWN_ARGUMENTS = 50;
const SHOWN_REASONS = 5;

const OUTCOMES: [ScAddr, ActionStatus][] = [
  [Keynodes.action_finished_with_error, 'error'],
  [Keynodes.action_finished_unsuccessfully, 'unsuccessful'],
  [Keynodes.action_finished_successfully, 'succeeded'],
];

export function labelOf({ memory, hooks }: Runtime, addr: ScAddr | undefined): ElementLabel | undefined {
  return addr ? { addr, label: new Labels(memory, hooks.localNames).of(addr) } : undefined;
}

function outsideSubscribersOf({ hooks }: Runtime, record: ActionRecord): number {
  // Kept, since the server remembers fewer actions than there are traces of the console's.
  const reached = hooks.subscribersReached?.(record.initiationArc) ?? 0;
  return (record.outsideSubscribers = Math.max(record.outsideSubscribers, reached));
}

export function statusOf(runtime: Runtime, record: ActionRecord): ActionStatus {
  const { memory } = runtime;
  if (isFinished(memory, record.action)) {
    return OUTCOMES.find(([outcome]) => isMember(memory, outcome, record.action))?.[1] ?? 'finished';
  }
  if (record.durationMs !== undefined) return 'finished';
  if (!record.roster || record.steps.some(({ verdict }) => verdict === 'ran')) return 'running';
  return outsideSubscribersOf(runtime, record) + record.listeners.length > 0 ? 'delivered' : 'unserved';
}

export function summaryOf(runtime: Runtime, record: ActionRecord): ActionSummary {
  const { action, parent, origin, startedAt, durationMs } = record;
  const actionClass = labelOf(runtime, classOfAction(runtime.memory, action));
  return { action, actionClass, parent, origin, status: statusOf(runtime, record), startedAt, durationMs };
}

export function traceOf(runtime: Runtime, record: ActionRecord): ActionTrace {
  const { memory, actions } = runtime;
  const summary = summaryOf(runtime, record);
  const steps = stepsOf(runtime, record);
  const children = record.children
    .map((child) => actions.recordOf(child))
    .filter((child) => child !== undefined);
  return {
    ...summary,
    explanation: explain(runtime, record, summary, steps.concerned),
    arguments: argumentsOf(runtime, record.action),
    result: resultOf(memory, record.action) || undefined,
    agents: [...steps.concerned, ...steps.others],
    outsideSubscribers: outsideSubscribersOf(runtime, record),
    log: [...record.log],
    children: children.map((child) => summaryOf(runtime, child)),
    omitted: {
      log: record.omittedLog,
      children: record.omittedChildren + record.children.length - children.length,
    },
  };
}

function argumentsOf(runtime: Runtime, action: ScAddr): ActionTrace['arguments'] {
  const { memory } = runtime;
  return outgoingOf(memory, action, ScType.ConstPermPosArc)
    .slice(0, SHOWN_ARGUMENTS)
    .map((arc) => {
      const [mark] = incomingOf(memory, arc, ScType.ConstPermPosArc);
      const role = mark ? labelOf(runtime, memory.sourceOf(mark))!.label : '';
      return { ...labelOf(runtime, memory.targetOf(arc))!, role };
    });
}

/** Agents that the index by class passed over left no step, so theirs are made up from the roster. */
function stepsOf(runtime: Runtime, record: ActionRecord): { concerned: AgentStep[]; others: AgentStep[] } {
  const { memory } = runtime;
  const stepped = new Set(record.steps.map(({ agent }) => agent));
  // One that is off and whose class is unknown matters only if no other took the action.
  const isTaken = record.steps.some(({ verdict }) => verdict === 'ran') || isFinished(memory, record.action);
  const passedOver = (record.roster ?? [])
    .filter((agent) => !stepped.has(agent) && !(isTaken && agent.absence && agent.actionClass === 0))
    .map((agent): Step => {
      const mayServe = agent.actionClass === 0 || isMember(memory, agent.actionClass, record.action);
      return { agent, verdict: agent.absence && mayServe ? agent.absence.verdict : 'another-class' };
    });
  const concerned: AgentStep[] = [];
  const others: AgentStep[] = [];
  for (const step of [...record.steps, ...passedOver]) {
    const isOfClass = isMember(memory, step.agent.actionClass, record.action);
    const isConcerned =
      step.verdict === 'ran' ||
      isOfClass ||
      (step.agent.actionClass === 0 && step.verdict !== 'another-class');
    const described = describeStep(runtime, step);
    if (
      step.verdict === 'ran' &&
      step.agent.actionClass !== 0 &&
      !isOfClass &&
      memory.exists(record.action)
    ) {
      const note = traceWords.tookAnotherClass(labelOf(runtime, step.agent.actionClass)!.label);
      described.explanation = joined([described.explanation, note]);
    }
    (isConcerned ? concerned : others).push(described);
  }
  return { concerned, others };
}

function describeStep(runtime: Runtime, step: Step): AgentStep {
  const { agent, verdict, durationMs, error, resultCondition } = step;
  const { localNames } = runtime.hooks;
  return {
    agent: agent.name,
    module: agent.module,
    verdict,
    explanation: explainStep(runtime, step),
    durationMs,
    error: error && { ...error, message: error.message.en },
    resultCondition: resultCondition && {
      passed: resultCondition.passed,
      explanation: resultCondition.explain(localNames),
    },
  };
}

function explainStep(runtime: Runtime, { agent, verdict, condition, error, durationMs }: Step): Localized {
  const className = labelOf(runtime, agent.requiredClass || agent.actionClass)?.label ?? '?';
  switch (verdict) {
    case 'ran':
      if (error) return traceWords.threw(error.message);
      return durationMs === undefined ? traceWords.atWork : traceWords.ran;
    case 'condition-failed':
      return error
        ? traceWords.conditionThrew(withPlace(error))
        : condition!.explain(runtime.hooks.localNames);
    case 'another-class':
      return traceWords.anotherClass(className);
    case 'deactivated':
      return traceWords.deactivated(labelOf(runtime, agent.actionClass)!.label);
    case 'cycle':
      return words.cycleStopped;
    default:
      return agent.absence!.reason;
  }
}

/** Agents of the action's class that other events wake. */
function listeningElsewhere(runtime: Runtime, action: ScAddr): Localized[] {
  const sentences = runtime.agents.entries().flatMap(({ name, plan }) => {
    if (!plan || isActionTrigger(plan.trigger)) return [];
    if (!isMember(runtime.memory, plan.sketch.actionClass, action)) return [];
    const label = (addr: ScAddr): string => labelOf(runtime, addr)!.label;
    return [traceWords.listensElsewhere(name, label(plan.trigger.eventClass), label(plan.trigger.element))];
  });
  return sentences.slice(0, SHOWN_REASONS);
}

function explain(
  runtime: Runtime,
  record: ActionRecord,
  summary: ActionSummary,
  concerned: AgentStep[],
): Localized {
  const { status, actionClass } = summary;
  const reasons = concerned
    .slice(0, SHOWN_REASONS)
    .map(({ agent, explanation }) => traceWords.ofAgent(agent, explanation));
  if (!runtime.memory.exists(record.action) && status !== 'finished') return traceWords.erased;
  if (status === 'unserved') {
    const known = [...record.steps.map(({ agent }) => agent), ...(record.roster ?? [])];
    const hasAgent = known.some((agent) => isMember(runtime.memory, agent.actionClass, record.action));
    const elsewhere = listeningElsewhere(runtime, record.action);
    const noAgent = hasAgent || elsewhere.length > 0 ? [] : [traceWords.noAgentOfClass(actionClass?.label)];
    return joined([traceWords.unserved, ...noAgent, ...reasons, ...elsewhere]);
  }
  if (status === 'delivered') {
    const outside = outsideSubscribersOf(runtime, record);
    const heard = record.listeners.map(traceWords.heardByModule);
    return joined([...(outside > 0 ? [traceWords.delivered(outside)] : []), ...heard, ...reasons]);
  }
  if (status === 'running') {
    const ran = concerned.filter(({ verdict }) => verdict === 'ran');
    const returned = ran.filter(({ durationMs }) => durationMs !== undefined);
    return joined([traceWords.running, ...returned.map(({ agent }) => traceWords.returnedEarly(agent))]);
  }
  const thrown = record.steps.find(({ error }) => error)?.error;
  const cause = record.interruption ?? (thrown && withPlace(thrown));
  return joined([traceWords[status], ...(status === 'error' && cause ? [cause] : [])]);
}
