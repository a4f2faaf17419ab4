import type { ModuleHost } from '../../agents/host/module-host.ts';
import type { AgentInfo } from '../../agents/host/reports.ts';
import { InitiationCondition, type Verdict } from '../../agents/specification/conditions.ts';
import { steps } from '../../agents/specification/explanations.ts';
import { rehearse, type RehearsedAgent } from '../../agents/specification/rehearsal.ts';
import type { SpecifiedAgent } from '../../agents/specification/survey.ts';
import type { MemoryEvent } from '../../memory/events.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScsError } from '../../scs/scs-error.ts';
import { WorkbenchError } from '../api/protocol.ts';
import type { AgentKey, FiringStep, SampleEvent } from '../api/specifications.ts';
import type { Inspector } from './inspector.ts';
import { hostedAgentsOf } from './listing.ts';

/** The running agent knows only the saved specification, so it has a say only when nothing is unsaved. */
export function wouldFire(
  inspector: Inspector,
  host: ModuleHost,
  key: AgentKey,
  sample: SampleEvent,
): FiringStep[] {
  const specified = inspector.find(key);
  const hosted = specified
    ? hostedAgentsOf(specified, host.modules())
    : host
        .agents()
        .filter(({ name, module }) => key.kind === 'code' && name === key.name && module === key.module);
  const running = hosted.map((info) => asRunning(host, info)).find(Boolean);
  const fault = specified && inspector.faultOf(specified);
  if (specified && !fault) {
    const agent = asSpecified(inspector.memory, specified, inspector.isSaved ? running : undefined);
    return [{ outcome: 'passed', text: steps.loads }, ...tryOut(inspector, agent, sample)];
  }
  if (running && inspector.isSaved) return tryOut(inspector, running, sample);
  return [{ outcome: 'failed', text: fault ?? hosted.at(0)?.reason ?? steps.notLoaded(key.name) }];
}

function asRunning(host: ModuleHost, info: AgentInfo): RehearsedAgent | undefined {
  const { name, module, state, eventClass, subscriptionElement } = info;
  if (state === 'disabled' || state === 'faulty' || !eventClass || !subscriptionElement) return undefined;
  const check = (event: MemoryEvent): Verdict => {
    const answer = host.wouldFire(module, name, event);
    return { passed: answer?.passed ?? false, explain: () => answer?.explanation ?? steps.notLoaded(name) };
  };
  return {
    eventClass: eventClass.addr,
    subscriptionElement: subscriptionElement.addr,
    actionClass: undefined,
    check,
  };
}

/** Code can override a part of a specification. Where that changes the answer, the code's answer is shown. */
function asSpecified(
  memory: ScMemory,
  specified: SpecifiedAgent,
  running: RehearsedAgent | undefined,
): RehearsedAgent {
  const { eventClass, subscriptionElement } = running ?? specified.primary!;
  const primary = { eventClass, subscriptionElement };
  const condition = new InitiationCondition(memory, primary, specified.conditions!.initiationCondition);
  const check = (event: MemoryEvent): Verdict => {
    const bySpecification = condition.check(event);
    const byCode = running?.check(event);
    return byCode && byCode.passed !== bySpecification.passed ? byCode : bySpecification;
  };
  return { ...primary, actionClass: specified.actionClass?.element, check };
}

function tryOut({ memory, map }: Inspector, agent: RehearsedAgent, sample: SampleEvent): FiringStep[] {
  try {
    return memory.trial(() => memory.events.block(() => rehearse(memory, agent, sample, map.localName)));
  } catch (error) {
    if (!(error instanceof ScsError)) throw error;
    const [{ line, message }] = error.diagnostics;
    throw new WorkbenchError('bad-sample', {
      en: `Line ${line} of the sample: ${message.en}`,
      ru: `Строка ${line} примера: ${message.ru}`,
    });
  }
}
