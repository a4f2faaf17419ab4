// From one event to an agent's program, and on to the end of its action or command.
import { ScError } from '../../memory/errors.ts';
import type { MemoryEvent } from '../../memory/events.ts';
import { isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScAction } from '../api/action.ts';
import { ScCommandAgent, type ScAgent } from '../api/agent.ts';
import { toScEvent, type ScEvent } from '../api/events.ts';
import { templateOf } from '../api/template.ts';
import { ScResult } from '../api/values.ts';
import { checkInitiationTemplate, checkResultCondition, type Verdict } from '../specification/conditions.ts';
import type { ActionRecord, Step, Task } from './action-tracker.ts';
import type { Activity } from './activity.ts';
import type { AgentEntry, Plan } from './agent-entry.ts';
import { isThenable, wrongArgument } from './arguments.ts';
import { Chain } from './chain.ts';
import type { Failure } from './failure.ts';
import { finishCommand, generateAction, isCommandIn, moveCommand, resultOf } from './life-cycle.ts';
import { words } from './messages.ts';
import { addMember } from './relations.ts';
import { traceWords } from './trace-messages.ts';

type Agent = ScAgent | ScCommandAgent;

const REMINDER_MS = 1000;
const RESULT_CODES: unknown[] = Object.values(ScResult);

export function isDeactivated(entry: AgentEntry): boolean {
  const { memory } = entry.scope.runtime;
  return (
    !entry.ignoresDeactivation && isMember(memory, Keynodes.action_deactivated, entry.parts.actionClass ?? 0)
  );
}

function verdictOf(method: string, answer: unknown): Verdict {
  if (isThenable(answer)) {
    throw new ScError('async-condition', `${method} cannot be async. Wait in the agent's program.`);
  }
  return {
    passed: Boolean(answer),
    explain: () => (answer ? words.returnedTrue : words.returnedFalse)(method),
  };
}

/** Undefined when the agent has no condition beyond its class. It runs the module's code. */
export function checkInitiation(
  memory: ScMemory,
  plan: Plan,
  agent: Agent,
  event: MemoryEvent,
): Verdict | undefined {
  if (agent.checkInitiationCondition) {
    return verdictOf('checkInitiationCondition', agent.checkInitiationCondition(toScEvent(event)));
  }
  if (agent instanceof ScCommandAgent || !agent.getInitiationConditionTemplate)
    return plan.initiation?.check(event);
  const source = agent.getInitiationConditionTemplate(toScEvent(event));
  return checkInitiationTemplate(
    memory,
    templateOf(memory, source, 'getInitiationConditionTemplate: the result'),
  );
}

/** `record` is that of the action which the event initiates, if it initiates one. True if the program ran. */
export function runAgent(entry: AgentEntry, plan: Plan, event: MemoryEvent, record?: ActionRecord): boolean {
  const { memory } = entry.scope.runtime;
  const step: Step = { agent: plan.sketch, verdict: 'another-class' };
  record?.steps.push(step);
  if (plan.testsClassOnly && !isMember(memory, plan.sketch.actionClass, event.otherElement)) return false;
  if (isDeactivated(entry)) step.verdict = 'deactivated';
  else new AgentRun(entry, plan, event, step, record).start();
  return step.verdict === 'ran';
}

class AgentRun {
  readonly #entry: AgentEntry;
  readonly #plan: Plan;
  readonly #event: MemoryEvent;
  readonly #step: Step;
  readonly #activity: Activity;
  #agent: Agent | undefined;
  #task: Task | undefined;
  #startedTick = 0;

  constructor(
    entry: AgentEntry,
    plan: Plan,
    event: MemoryEvent,
    step: Step,
    record: ActionRecord | undefined,
  ) {
    this.#entry = entry;
    this.#plan = plan;
    this.#event = event;
    this.#step = step;
    this.#activity = { scope: entry.scope, agent: entry.name, record };
  }

  start(): void {
    this.#entry.scope.enter(() => {
      try {
        this.#checkAndPerform();
      } catch (error) {
        this.#fail(error);
      }
    }, this.#activity);
  }

  #checkAndPerform(): void {
    const { scope, agentClass, reactor } = this.#entry;
    const { memory } = scope.runtime;
    const step = this.#step;
    step.verdict = 'condition-failed';
    const agent = (this.#agent = new agentClass());
    const condition = checkInitiation(memory, this.#plan, agent, this.#event);
    if (condition?.passed === false) return void (step.condition = condition);

    this.#activity.lineage = Chain.follow(this.#event, scope, reactor);
    if (!this.#activity.lineage) return this.#stopCycle();
    step.verdict = 'ran';
    this.#startedTick = performance.now();
    if (agent instanceof ScCommandAgent) this.#performCommand(agent);
    else this.#performAction(agent);
  }

  #stopCycle(): void {
    const { otherElement: addr, subscriptionElement, cause } = this.#event;
    this.#step.verdict = 'cycle';
    const kind = this.#entry.performsCommands ? 'command' : 'action';
    if (kind === 'command' || subscriptionElement === Keynodes.action_initiated) {
      this.#entry.scope.runtime.actions.fail({ kind, addr }, words.cycleStopped, cause);
    }
  }

  #performAction(agent: ScAgent): void {
    const { otherElement, subscriptionElement } = this.#event;
    const isGiven = subscriptionElement === Keynodes.action_initiated;
    const action = new ScAction(
      agent.context.access,
      isGiven ? otherElement : this.#generateOwnAction(agent),
    );
    const event = toScEvent(this.#event);
    this.#task = { kind: 'action', addr: action.addr, collected: () => action.collected };
    this.#await(agent.doProgram(action, event), () => this.#checkResult(agent, event, action));
  }

  #generateOwnAction({ context }: ScAgent): number {
    const action = context.access.write((memory) => {
      const generated = generateAction(memory, [this.#plan.sketch.actionClass || Keynodes.action]);
      addMember(memory, Keynodes.action_initiated, generated);
      return generated;
    });
    const parent = (this.#event.cause as Activity | undefined)?.record;
    const record = this.#entry.scope.runtime.actions.begin(action, 'module', parent);
    record.steps.push(this.#step);
    this.#activity.record = record;
    return action;
  }

  #performCommand(agent: ScCommandAgent): void {
    const { context } = agent;
    const { memory, actions } = this.#entry.scope.runtime;
    const addr = this.#event.otherElement;
    // Another agent of the same class has taken it.
    if (!isCommandIn(memory, 'command_initiated', addr)) return;
    context.access.write(() => moveCommand(memory, addr, 'command_in_progress'));
    const result = context.generateStructure();
    const task = (this.#task = { kind: 'command', addr, collected: () => result.addr });
    this.#await(agent.doCommand(context.convertToCommand(addr), result), (code) => {
      if (!RESULT_CODES.includes(code))
        throw wrongArgument('What doCommand returned', code, 'a code such as ScResult.Ok');
      actions.forget(addr);
      if (actions.isUnfinished(task))
        context.access.write(() => finishCommand(memory, addr, String(code), result.addr));
    });
  }

  /** A program that is not async costs no promise. */
  #await(returned: unknown, conclude: (value: unknown) => void): void {
    const { scope } = this.#entry;
    const { actions } = scope.runtime;
    const task = this.#task!;
    const end = (value: unknown): void => {
      if (!scope.alive) return;
      this.#endProgram();
      conclude(value);
      if (!actions.isUnfinished(task)) return;
      this.#activity.onStray = (failure) => this.#failTask(failure);
      this.#remindIfForgotten(task);
    };
    if (isThenable(returned))
      Promise.resolve(returned)
        .then(end)
        .catch((error) => this.#fail(error));
    else end(returned);
    if (actions.isUnfinished(task)) actions.keepOpen(task, scope);
  }

  /** A callback may still finish the action, so the reminder waits a little. */
  #remindIfForgotten(task: Task): void {
    const entry = this.#entry;
    const { scope, name } = entry;
    if (entry.isReminded) return;
    const timer = setTimeout(() => {
      cancel();
      if (entry.isReminded || !scope.runtime.actions.isUnfinished(task)) return;
      entry.isReminded = true;
      scope.runtime.write('warning', scope.name, traceWords.returnedEarly(name), this.#activity);
    }, REMINDER_MS).unref();
    const cancel = scope.own(() => clearTimeout(timer));
  }

  #endProgram(): void {
    if (this.#startedTick !== 0) this.#step.durationMs ??= performance.now() - this.#startedTick;
    this.#agent?.context?.access?.resumeEvents();
  }

  #checkResult(agent: ScAgent, event: ScEvent, action: ScAction): void {
    const verdict = this.#resultVerdict(agent, event, action);
    this.#step.resultCondition = verdict;
    if (verdict?.passed !== false) return;
    const { runtime, name } = this.#entry.scope;
    runtime.write(
      'warning',
      name,
      words.resultConditionFailed(verdict.explain(runtime.hooks.localNames)),
      this.#activity,
    );
  }

  #resultVerdict(agent: ScAgent, event: ScEvent, action: ScAction): Verdict | undefined {
    const { memory } = this.#entry.scope.runtime;
    if (agent.checkResultCondition)
      return verdictOf('checkResultCondition', agent.checkResultCondition(event, action));
    const result = resultOf(memory, action.addr);
    if (result === 0) return undefined;
    if (agent.getResultConditionTemplate) {
      const source = agent.getResultConditionTemplate(event, action);
      const template = templateOf(memory, source, 'getResultConditionTemplate: the result');
      return template.triples.length === 0 ? undefined : checkInitiationTemplate(memory, template);
    }
    const { resultCondition } = this.#plan;
    return resultCondition === 0 ? undefined : checkResultCondition(memory, resultCondition, result);
  }

  #fail(error: unknown): void {
    const { scope } = this.#entry;
    if (!scope.alive) return;
    this.#endProgram();
    this.#failTask(scope.report(error, this.#activity));
  }

  #failTask(failure: Failure): void {
    this.#step.error ??= failure;
    if (this.#task) this.#entry.scope.runtime.actions.fail(this.#task, undefined, this.#activity);
  }
}
