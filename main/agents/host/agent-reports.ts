// What the host tells about agents, those of modules that are off included.
import type { MemoryEvent } from '../../memory/events.ts';
import { isMember } from '../../memory/iterators.ts';
import { readJson, updateJson } from '../../memory/json-notes.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { AgentEntry, AgentSketch, Parts } from '../runtime/agent-entry.ts';
import { checkInitiation, isDeactivated } from '../runtime/agent-run.ts';
import { failureOf } from '../runtime/failure.ts';
import { isActionTrigger } from '../runtime/roster.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { traceWords } from '../runtime/trace-messages.ts';
import { labelOf } from '../runtime/traces.ts';
import type { AgentInfo } from './reports.ts';

const NOTE = 'agents/modules';

type KnownAgent = Parts & { name: string };

/** The agents that each module had when it last ran, kept over restarts: a module that is off runs no code to tell them. */
export class KnownAgents {
  readonly #runtime: Runtime;
  #byModule = new Map<string, KnownAgent[]>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  get modules(): string[] {
    return [...this.#byModule.keys()];
  }

  load(): void {
    this.#byModule = new Map(readJson<[string, KnownAgent[]][]>(this.#runtime.memory, NOTE));
  }

  remember(module: string, entries: AgentEntry[]): void {
    const distinct = new Map(
      entries.map(({ name, parts }) => [`${name} ${parts.implementation}`, { name, ...parts }]),
    );
    this.#byModule.set(module, [...distinct.values()]);
  }

  forget(module: string): void {
    this.#byModule.delete(module);
  }

  save(): void {
    updateJson(this.#runtime.memory, NOTE, [...this.#byModule]);
  }

  infosOf(module: string, reason: Localized): AgentInfo[] {
    return (this.#byModule.get(module) ?? []).map((agent) => ({
      name: agent.name,
      module,
      state: 'disabled',
      reason,
      ...labelsOf(this.#runtime, agent),
    }));
  }

  /** A module whose agents are not known may have one for any class, and stands in for them. */
  sketchesOf(module: string, reason: Localized): AgentSketch[] {
    const agents = this.#byModule.get(module) ?? [{ name: module }];
    return agents
      .filter(({ trigger }) => !trigger || isActionTrigger(trigger))
      .map(({ name, actionClass = 0 }) => ({
        module,
        name,
        actionClass,
        requiredClass: 0,
        absence: { verdict: 'disabled', reason },
      }));
  }
}

function labelsOf(runtime: Runtime, parts: Parts): Partial<AgentInfo> {
  const existing = (addr: number | undefined): AgentInfo['actionClass'] =>
    runtime.memory.exists(addr ?? 0) ? labelOf(runtime, addr) : undefined;
  return {
    implementation: existing(parts.implementation),
    abstractAgent: existing(parts.abstractAgent),
    actionClass: existing(parts.actionClass),
    eventClass: existing(parts.trigger?.eventClass),
    subscriptionElement: existing(parts.trigger?.element),
  };
}

export function infoOf(entry: AgentEntry): AgentInfo {
  const { name, module, fault, parts, scope } = entry;
  const state = fault ? 'faulty' : isDeactivated(entry) ? 'deactivated' : 'subscribed';
  return { name, module, state, reason: fault?.message, ...labelsOf(scope.runtime, parts) };
}

/** Checks the agent's deactivation and initiation condition, and does not run its program. */
export function wouldFire(
  entry: AgentEntry,
  event: MemoryEvent,
): { passed: boolean; explanation: Localized } {
  const { plan, fault, scope } = entry;
  const { runtime } = scope;
  if (!plan) return { passed: false, explanation: fault!.message };
  const className = labelOf(runtime, plan.sketch.actionClass)?.label ?? '';
  if (isDeactivated(entry)) return { passed: false, explanation: traceWords.deactivated(className) };
  if (plan.testsClassOnly && !isMember(runtime.memory, plan.sketch.actionClass, event.otherElement)) {
    return { passed: false, explanation: traceWords.anotherClass(className) };
  }
  try {
    const verdict = scope.enter(() => checkInitiation(runtime.memory, plan, new entry.agentClass(), event));
    return {
      passed: verdict?.passed ?? true,
      explanation: verdict?.explain(runtime.hooks.localNames) ?? traceWords.wouldRun,
    };
  } catch (error) {
    return { passed: false, explanation: traceWords.conditionThrew(failureOf(error).message) };
  }
}
