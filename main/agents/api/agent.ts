import { format } from 'node:util';
import { currentActivity } from '../runtime/activity.ts';
import type { LogLevel } from '../host/reports.ts';
import type { ScAction } from './action.ts';
import { ScAgentContext } from './agent-context.ts';
import type { ScCommand } from './command.ts';
import type { ScEvent, ScEventClass } from './events.ts';
import type { ScStructure } from './sets.ts';
import type { ScTemplateSource } from './template.ts';
import type { ScElement, ScResult } from './values.ts';

/** Writes to the module's log and to the trace of the running action. Values are formatted as by `console.log`. */
export interface ScLogger {
  debug(...values: unknown[]): void;
  info(...values: unknown[]): void;
  warning(...values: unknown[]): void;
  error(...values: unknown[]): void;
}

/** What all agents have. A new object is made for each event, so keep lasting state in the module or in memory. */
export abstract class ScAgentBase {
  /** For methods of your own: `override readonly context = new MyContext()`. */
  readonly context: ScAgentContext = new ScAgentContext();

  get logger(): ScLogger {
    const printer =
      (level: LogLevel) =>
      (...values: unknown[]): void =>
        this.context.access.scope.print(level, format(...values), currentActivity());
    return {
      debug: printer('debug'),
      info: printer('info'),
      warning: printer('warning'),
      error: printer('error'),
    };
  }

  /** Decides whether the agent runs. For an agent of actions it replaces the test of the action's class. It cannot be async. */
  checkInitiationCondition?(event: ScEvent): boolean;
}

// Declared through a mapped type, `actionClass` needs no `override` even under `noImplicitOverride`.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type
export interface ScAgent extends Readonly<Partial<Record<'actionClass', ScElement>>> {}

/**
 * An agent for any event. It performs an action of its `actionClass`: the initiated one if it listens
 * to `action_initiated`, and otherwise one that is made for it. A part that is given here wins over
 * the same part of a specification in the knowledge base.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class ScAgent extends ScAgentBase {
  declare readonly eventClass?: ScEventClass;
  /** Used when the module or the context names no element to subscribe the agent to. */
  declare readonly subscriptionElement?: ScElement;
  /** A stored structure. Its connector at the subscription element stands for the event's connector. */
  declare readonly initiationCondition?: ScElement;
  /** A stored structure that must have a match inside the result. A failure is a warning in the log and the trace. */
  declare readonly resultCondition?: ScElement;
  /** Whether the agent runs even while its class is in `action_deactivated`. */
  declare readonly ignoresDeactivation?: boolean;

  /** The agent runs if this has a match. It wins over `initiationCondition`. */
  getInitiationConditionTemplate?(event: ScEvent): ScTemplateSource;

  /** It wins over the other result conditions. */
  checkResultCondition?(event: ScEvent, action: ScAction): boolean;

  /** This must have a match somewhere in memory after the program. It wins over `resultCondition`. */
  getResultConditionTemplate?(event: ScEvent, action: ScAction): ScTemplateSource;

  /** It must finish the action. If it throws or rejects, the action is finished with an error. */
  abstract doProgram(action: ScAction, event: ScEvent): ScResult | void | Promise<ScResult | void>;
}

/** An agent that performs the initiated actions of its `actionClass`. */
export abstract class ScActionInitiatedAgent extends ScAgent {}

/** An agent that performs the initiated commands of its `commandClass`. */
export abstract class ScCommandAgent extends ScAgentBase {
  abstract readonly commandClass: ScElement;

  /** It fills `result` and returns a code. The command is then finished for it. */
  abstract doCommand(command: ScCommand, result: ScStructure): ScResult | Promise<ScResult>;
}

export type ScAgentClass = new () => ScAgent | ScCommandAgent;
