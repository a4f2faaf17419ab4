// What the host tells the window and the command line: plain data that survives a structured clone.
import type { Localized, Place } from '../../scs/diagnostic.ts';

/** `stopped` is a Python program that came to its end, or any module before it has started. */
export type ModuleState = 'running' | 'disabled' | 'untrusted' | 'failed' | 'stopped';

export interface ModuleProblem {
  /** `compile` and `load` keep a version from starting; the others happened while one ran. */
  kind: 'compile' | 'load' | 'exception' | 'cycle';
  message: Localized;
  place?: Place;
  /** With the files and lines of the author's sources. */
  stack?: string;
  /** A shell command that mends it. */
  remedy?: string;
}

export interface ModuleInfo {
  name: string;
  kind: 'script' | 'python' | 'built-in';
  /** Relative to the workspace root. A built-in module has none. */
  entry?: string;
  state: ModuleState;
  /** Why the module was switched off, when the user did not do it. */
  reason?: Localized;
  /** The saved code could not start, so the last good version is still running. */
  outdated: boolean;
  /** How many times the module has started. */
  loads: number;
  problems: ModuleProblem[];
  agents: AgentInfo[];
}

export type AgentState = 'subscribed' | 'deactivated' | 'disabled' | 'faulty';

export interface ElementLabel {
  addr: number;
  /** The system identifier, the content of a link in brackets, or the address after `#`. */
  label: string;
}

export interface AgentInfo {
  /** The name of the agent's class in code. */
  name: string;
  module: string;
  state: AgentState;
  /** Why the agent is not subscribed. */
  reason?: Localized;
  /** Set when the specification is read from the knowledge base. */
  implementation?: ElementLabel;
  abstractAgent?: ElementLabel;
  actionClass?: ElementLabel;
  eventClass?: ElementLabel;
  subscriptionElement?: ElementLabel;
}

export type LogLevel = 'debug' | 'info' | 'warning' | 'error';

export interface LogEntry {
  /** Grows by one with each entry. */
  id: number;
  /** Milliseconds since 1970. */
  time: number;
  level: LogLevel;
  /** `ostis` for a line of the host itself. */
  module: string;
  agent?: string;
  action?: number;
  /** What a module printed is the same in both languages. */
  text: Localized;
  /** Of the fault that it tells about. */
  place?: Place;
  /** The call that printed it. */
  printedAt?: Place;
}

export type ActionStatus =
  /** Finished, with one of the three outcome classes or with none. */
  | 'succeeded'
  | 'unsuccessful'
  | 'error'
  | 'finished'
  /** An agent of this process took the action and has not finished it. */
  | 'running'
  /** No agent of this process took it, but other subscribers were told of it. */
  | 'delivered'
  /** Nobody took it, and nobody else is listening. */
  | 'unserved';

export interface ActionSummary {
  action: number;
  actionClass?: ElementLabel;
  /** The action whose agent started this one. */
  parent?: number;
  origin: 'console' | 'module' | 'client';
  status: ActionStatus;
  /** Milliseconds since 1970. */
  startedAt: number;
  durationMs?: number;
}

export type AgentVerdict =
  'ran' | 'disabled' | 'faulty' | 'deactivated' | 'another-class' | 'condition-failed' | 'cycle';

export interface AgentStep {
  agent: string;
  module: string;
  verdict: AgentVerdict;
  explanation: Localized;
  durationMs?: number;
  error?: { message: string; stack?: string; place?: Place };
  resultCondition?: { passed: boolean; explanation: Localized };
}

export interface ActionTrace extends ActionSummary {
  /** The status in a sentence, with the reason when no agent takes the action. */
  explanation: Localized;
  arguments: (ElementLabel & { role: string })[];
  result?: number;
  /** Every agent that listens for actions: first those of the action's class, then the others. */
  agents: AgentStep[];
  outsideSubscribers: number;
  log: LogEntry[];
  children: ActionSummary[];
  /** How many log lines and children were left out to keep the trace small. */
  omitted: { log: number; children: number };
}

/** An argument that an initiation condition asks for. */
export interface ExpectedArgument {
  role: string;
  isLink: boolean;
  /** The classes that must hold it. */
  classes: string[];
}

export interface ActionClassInfo {
  addr: number;
  name: string;
  /** The agents that serve it, or would if they were mended or switched on. */
  agents: AgentInfo[];
  arguments: ExpectedArgument[];
}

export type ActionArgument = { role?: string } & (
  | { kind: 'element'; identifier: string }
  | { kind: 'address'; addr: number }
  | { kind: 'text'; text: string }
  | { kind: 'number'; value: number }
  /** The argument is a new structure with everything that the text states. */
  | { kind: 'scs'; text: string }
);

export interface ActionRequest {
  actionClass: string;
  /** An argument without a role takes the first free one of `rrel_1`, `rrel_2` and so on. */
  arguments?: ActionArgument[];
  /** 5,000 by default. */
  timeoutMs?: number;
}

/** A request that was refused has changed nothing. */
export type ActionOutcome =
  { kind: 'performed'; trace: ActionTrace; timedOut: boolean } | { kind: 'refused'; message: Localized };

/** What has changed since the last notice. Notices are gathered, at most twenty a second. */
export interface HostChanges {
  modules: boolean;
  actions: boolean;
  log: boolean;
}
