// Actions that a person starts, from the window or the command line, and the traces of all actions.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { findByIdentifier, identifierOf } from '../../memory/identifiers.ts';
import { generateRelation } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { generateValueLink } from '../../memory/link-values.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { generateByScs } from '../../scs/generate.ts';
import { editDistance } from '../../scs/likeness.ts';
import { ScsError } from '../../scs/scs-error.ts';
import type { ActionRecord } from '../runtime/action-tracker.ts';
import { contentOf, DEFAULT_WAIT_MS, waitTimeOf } from '../runtime/arguments.ts';
import { AgentError, failureOf } from '../runtime/failure.ts';
import { generateAction, isOpen, stateWaitingTime } from '../runtime/life-cycle.ts';
import { both } from '../runtime/messages.ts';
import { addMember, resolveRole } from '../runtime/relations.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { Scope } from '../runtime/scope.ts';
import { joined } from '../runtime/trace-messages.ts';
import { statusOf, summaryOf, traceOf } from '../runtime/traces.ts';
import { waitFor, watchMembership } from '../runtime/waiting.ts';
import type { ActionArgument, ActionOutcome, ActionRequest, ActionSummary, ActionTrace } from './reports.ts';

/** How often a wait looks whether an action that was held for a reload has found an agent. */
const LOOK_MS = 20;
const TYPOS = 2;

export class ActionConsole {
  readonly #runtime: Runtime;
  readonly #scope: Scope;
  readonly #obstacles: () => Localized[];
  readonly #waiting = new Set<() => void>();

  /** `obstacles` says which modules and agents are not at work, and why. */
  constructor(runtime: Runtime, obstacles: () => Localized[]) {
    this.#runtime = runtime;
    this.#scope = new Scope(runtime, '');
    this.#obstacles = obstacles;
  }

  /** It ends when the action is finished, when nobody takes it, or after the time. */
  async perform(request: ActionRequest): Promise<ActionOutcome> {
    const { memory, actions } = this.#runtime;
    const { timeoutMs = DEFAULT_WAIT_MS } = request;
    let action: ScAddr;
    try {
      action = memory.transaction(() => this.#generate(request, waitTimeOf(timeoutMs, 'The time-out')));
      memory.commit();
    } catch (error) {
      return { kind: 'refused', message: failureOf(error).message };
    }
    const record = actions.begin(action, 'console');
    await this.#wait(record, performance.now() + timeoutMs);
    // The agent's last steps, such as the check of its result, come just after the finish.
    await nextTurn();
    const trace = traceOf(this.#runtime, record);
    return { kind: 'performed', trace, timedOut: trace.status === 'running' || trace.status === 'delivered' };
  }

  /** The latest actions, newest first. */
  list(limit = 200): ActionSummary[] {
    const records = this.#runtime.actions.records().reverse();
    const shown = records.filter(({ origin }, index) => index < limit || origin === 'console');
    return shown.map((record) => summaryOf(this.#runtime, record));
  }

  /** Undefined for an action that is too old. */
  trace(action: ScAddr): ActionTrace | undefined {
    const record = this.#runtime.actions.recordOf(action);
    return record && traceOf(this.#runtime, record);
  }

  close(): void {
    this.#scope.dispose();
    for (const wake of this.#waiting) wake();
  }

  async #wait(record: ActionRecord, deadline: number): Promise<void> {
    const { memory } = this.#runtime;
    const finish = watchMembership(this.#scope, Keynodes.action_finished, record.action);
    await nextTurn();
    while (this.#scope.alive && isOpen(memory, record.action)) {
      const left = deadline - performance.now();
      const isDelivered =
        record.roster !== undefined &&
        (memory.events.queue.isIdle || performance.now() > record.startedTick + LOOK_MS);
      if (left <= 0 || (isDelivered && statusOf(this.#runtime, record) === 'unserved')) return;
      await new Promise<void>((wake) => {
        this.#waiting.add(wake);
        void waitFor(this.#scope, isDelivered ? left : Math.min(left, LOOK_MS), finish).then(() => {
          this.#waiting.delete(wake);
          wake();
        });
      });
    }
  }

  #generate({ actionClass, arguments: given = [] }: ActionRequest, timeoutMs: number): ScAddr {
    const { memory } = this.#runtime;
    const holder = findByIdentifier(memory, actionClass);
    if (holder === 0) throw this.#unknownClass(actionClass);
    const action = generateAction(memory, [holder]);
    const taken = new Set(given.map(({ role }) => role));
    let position = 0;
    given.forEach((argument, index) => {
      if (!argument.role)
        do position++;
        while (taken.has(`rrel_${position}`));
      const role = argument.role ? this.#named(argument.role, index) : resolveRole(memory, position);
      generateRelation(memory, action, ScType.ConstPermPosArc, this.#elementOf(argument, index), role);
    });
    stateWaitingTime(memory, action, timeoutMs);
    addMember(memory, Keynodes.action_initiated, action);
    return action;
  }

  #unknownClass(name: string): AgentError {
    const { memory, agents } = this.#runtime;
    const meant = [...agents.roster.served]
      .map((served) => identifierOf(memory, served) ?? '')
      .find((served) => served === `action_${name}` || editDistance(served, name, TYPOS) <= TYPOS);
    const hints = [...(meant ? [didYouMean(meant)] : []), ...this.#obstacles()];
    return new AgentError('no-such-class', joined([unknownClass(name), ...hints]));
  }

  #elementOf(argument: ActionArgument, index: number): ScAddr {
    const { memory } = this.#runtime;
    switch (argument.kind) {
      case 'element':
        return this.#named(argument.identifier, index);
      case 'address':
        if (memory.exists(argument.addr)) return argument.addr;
        throw refusal(
          index,
          both(`no element has the address ${argument.addr}.`, `нет элемента с адресом ${argument.addr}.`),
        );
      case 'scs':
        return this.#structureOf(argument.text, index);
      default: {
        const content = contentOf(
          argument.kind === 'text' ? argument.text : argument.value,
          `Argument ${index + 1}`,
        );
        return generateValueLink(memory, ScType.ConstNodeLink, ...content);
      }
    }
  }

  #named(name: string, index: number): ScAddr {
    const addr = findByIdentifier(this.#runtime.memory, name);
    if (addr !== 0) return addr;
    throw refusal(
      index,
      both(
        `no element has the system identifier ${name}. For a text, write [${name}].`,
        `нет элемента с системным идентификатором ${name}. Текст пишется в скобках: [${name}].`,
      ),
    );
  }

  #structureOf(text: string, index: number): ScAddr {
    const { memory } = this.#runtime;
    const structure = memory.generateNode(ScType.ConstNodeStructure);
    try {
      generateByScs(memory, text, structure);
    } catch (error) {
      if (!(error instanceof ScsError)) throw error;
      const [{ line, column, message }] = error.diagnostics;
      throw refusal(
        index,
        both(
          `line ${line}, column ${column}: ${message.en}`,
          `строка ${line}, столбец ${column}: ${message.ru}`,
        ),
      );
    }
    return structure;
  }
}

function refusal(index: number, { en, ru }: Localized): AgentError {
  return new AgentError(
    'wrong-argument',
    both(`Argument ${index + 1}: ${en}`, `Аргумент ${index + 1}: ${ru}`),
  );
}

function unknownClass(name: string): Localized {
  return both(
    `No agent takes this action: the knowledge base has no class named ${name}.`,
    `Ни один агент не берёт это действие: в базе знаний нет класса ${name}.`,
  );
}

const didYouMean = (name: string): Localized =>
  both(`Did you mean ${name}?`, `Возможно, имелся в виду ${name}.`);
