import { ScError } from '../../memory/errors.ts';
import type { MemoryEvent, Subscription } from '../../memory/events.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { hasType, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { ScAgentClass } from '../api/agent.ts';
import { requireAgentClass } from '../api/module.ts';
import type { ScElement } from '../api/values.ts';
import { AgentEntry, type AgentSketch, type Placement } from './agent-entry.ts';
import { runAgent } from './agent-run.ts';
import { addrOf } from './arguments.ts';
import { AgentError } from './failure.ts';
import { holdersOf, isOpen } from './life-cycle.ts';
import { words } from './messages.ts';
import { isActionTrigger, Roster } from './roster.ts';
import type { Runtime } from './runtime.ts';
import type { Scope } from './scope.ts';
import { SpecificationWatch } from './specification-watch.ts';
import { isEraseEvent, listen } from './trigger.ts';

/** The subscribed agents. It hands events to them, and keeps them in step with their specifications. */
export class AgentRegistry {
  /** The newest arc from `action_initiated` that has been handed to the agents. */
  lastInitiation: ScAddr = 0;
  readonly #runtime: Runtime;
  readonly #entries = new Set<AgentEntry>();
  readonly #subscription: Subscription;
  readonly #stopWatching: () => void;
  /** Actions that wait for a module which is being reloaded. */
  readonly #holds = new Set<{ classes: Set<ScAddr>; events: MemoryEvent[] }>();
  #absent: readonly AgentSketch[] = [];
  #roster: Roster | undefined;
  #watch: SpecificationWatch;
  #isStale = false;

  constructor(runtime: Runtime) {
    const { memory } = runtime;
    this.#runtime = runtime;
    this.#watch = new SpecificationWatch(memory);
    this.#subscription = memory.subscribe({
      eventClass: Keynodes.sc_event_after_generate_outgoing_arc,
      element: Keynodes.action_initiated,
      handler: (event) => this.#dispatch(event),
    });
    this.#stopWatching = memory.onChange((change) => {
      if (!this.#isStale && this.#entries.size > 0 && this.#watch.isTouchedBy(change)) this.#markStale();
    });
  }

  get roster(): Roster {
    this.#refresh();
    return (this.#roster ??= new Roster(this.#entries, this.#absent));
  }

  entries(scope?: Scope): AgentEntry[] {
    this.#refresh();
    return [...this.#entries].filter((entry) => !scope || entry.scope === scope);
  }

  /** It only reads, so it may be called in the middle of a save. */
  keynodes(): ScAddr[] {
    return [...this.#entries].flatMap((entry) => entry.keynodes());
  }

  /** For a module's own list: a faulty agent is reported and kept, and starts when its specification is mended. */
  declare(scope: Scope, agentClass: ScAgentClass, placement: Placement): void {
    const entry = new AgentEntry(scope, agentClass, placement);
    if (this.#find(agentClass, placement, true)) {
      return void scope.report(new AgentError('subscribed-twice', words.subscribedTwice(entry.name)));
    }
    entry.read();
    this.#add(entry);
    this.#reportFault(entry, undefined);
  }

  /** For a context: all the placements are subscribed, or it throws. */
  subscribe(scope: Scope, agentClass: ScAgentClass, placements: Placement[]): void {
    requireAgentClass(agentClass, 'The agent to subscribe');
    const added: AgentEntry[] = [];
    try {
      for (const placement of placements) {
        const entry = new AgentEntry(scope, agentClass, placement);
        if (this.#find(agentClass, placement, true))
          throw new AgentError('subscribed-twice', words.subscribedTwice(entry.name));
        entry.read();
        if (entry.fault)
          throw new AgentError('agent-faulty', words.notSubscribed(entry.name, entry.fault.message));
        this.#add(entry);
        added.push(entry);
      }
    } catch (error) {
      for (const entry of added) this.#remove(entry);
      throw error;
    }
  }

  unsubscribe(agentClass: ScAgentClass, placements: Placement[]): void {
    requireAgentClass(agentClass, 'The agent to unsubscribe');
    const entries = placements.map((placement) => {
      const entry = this.#find(agentClass, placement, false);
      if (entry) return entry;
      throw new ScError(
        'not-subscribed',
        `${agentClass.name} is not subscribed there, so it cannot be unsubscribed.`,
      );
    });
    for (const entry of entries) this.#remove(entry);
  }

  removeAll(scope: Scope): void {
    for (const entry of this.#entries) if (entry.scope === scope) this.#remove(entry);
  }

  /** The agents of modules that do not run, for traces to name. */
  setAbsent(absent: readonly AgentSketch[]): void {
    this.#absent = absent;
    this.#roster = undefined;
  }

  /** Actions of the classes that a scope serves are kept until the returned function is called, and not lost. */
  hold(scope: Scope): () => void {
    const classes = new Set(this.entries(scope).map(({ plan }) => plan?.sketch.actionClass ?? 0));
    const hold = { classes, events: [] as MemoryEvent[] };
    this.#holds.add(hold);
    return () => {
      this.#holds.delete(hold);
      for (const event of hold.events) this.#dispatch(event);
    };
  }

  get isHolding(): boolean {
    return this.#holds.size > 0;
  }

  close(): void {
    this.#runtime.memory.events.unsubscribe(this.#subscription);
    this.#stopWatching();
  }

  #dispatch(event: MemoryEvent): void {
    const { memory, actions, hooks } = this.#runtime;
    const action = event.otherElement;
    if (!memory.exists(event.connector)) return;
    const { roster } = this;
    const isInitiation = hasType(event.connectorType, ScType.ConstPermPosArc);
    const record = isInitiation ? actions.initiated(event) : undefined;
    if (this.#holds.size > 0 && this.#holdBack(event, roster)) return;
    if (record) record.roster = roster.sketches;
    this.lastInitiation = event.connector;

    let isTaken = record?.steps.length === 1;
    for (const entry of roster.candidatesFor(memory, action)) {
      const { plan } = entry;
      if (!plan || !this.#entries.has(entry) || !hasType(event.connectorType, plan.trigger.connectorFilter))
        continue;
      if (runAgent(entry, plan, event, record)) isTaken = true;
      if (!memory.exists(action)) return;
    }
    if (!isInitiation || !isOpen(memory, action)) return;
    if (isTaken !== holdersOf(memory, action).some((holder) => roster.served.has(holder)))
      hooks.onIrregularAction?.();
  }

  #holdBack(event: MemoryEvent, roster: Roster): boolean {
    const unserved = holdersOf(this.#runtime.memory, event.otherElement).filter(
      (holder) => !roster.served.has(holder),
    );
    const hold = [...this.#holds].find(({ classes }) => unserved.some((holder) => classes.has(holder)));
    hold?.events.push(event);
    return hold !== undefined;
  }

  /** An implementation has one agent, whatever the class: `anyClass` looks for that one. */
  #find(
    agentClass: ScAgentClass,
    { element, implementation }: Placement,
    anyClass: boolean,
  ): AgentEntry | undefined {
    const { memory } = this.#runtime;
    const keyOf = (given: ScElement | undefined): unknown =>
      given && (addrOf(memory, given, 'The element') || given);
    const wanted = keyOf(implementation ?? element);
    return [...this.#entries].find(({ agentClass: other, placement, parts }) => {
      if (other !== agentClass && !(anyClass && implementation !== undefined)) return false;
      if (implementation !== undefined) return (parts.implementation ?? placement.implementation) === wanted;
      if (placement.implementation !== undefined) return false;
      return element === undefined ? placement.element === undefined : parts.trigger?.element === wanted;
    });
  }

  #add(entry: AgentEntry): void {
    this.#entries.add(entry);
    this.#watch.add(entry);
    this.#listen(entry);
    this.#changed();
  }

  #remove(entry: AgentEntry): void {
    this.#entries.delete(entry);
    entry.listening?.stop();
    this.#changed();
  }

  #changed(): void {
    this.#roster = undefined;
    this.#runtime.hooks.onRosterChanged?.();
    this.#runtime.changed('modules');
  }

  #markStale(): void {
    this.#isStale = true;
    this.#runtime.memory.defer(() => this.#refresh());
  }

  #refresh(): void {
    if (!this.#isStale) return;
    const { memory } = this.#runtime;
    this.#isStale = false;
    this.#watch = new SpecificationWatch(memory);
    for (const entry of this.#entries) {
      // Its element has been erased. The last events of that are still to come, and then it is read again.
      const isEnding = entry.listening && !memory.exists(entry.listening.trigger.element);
      if (isEnding) this.#watch.add(entry);
      else this.#readAgain(entry);
    }
    this.#changed();
  }

  #readAgain(entry: AgentEntry): void {
    const faultBefore = entry.fault?.message.en;
    entry.read();
    this.#watch.add(entry);
    this.#listen(entry);
    this.#reportFault(entry, faultBefore);
  }

  #reportFault({ fault, name, module }: AgentEntry, before: string | undefined): void {
    if (fault?.message.en === before) return;
    if (fault)
      this.#runtime.write('error', module, words.notSubscribed(name, fault.message), undefined, fault.place);
    else this.#runtime.write('info', module, words.subscribedAgain(name));
  }

  /** Gives the entry the subscription that its plan asks for. One that still fits stays, with its queued events. */
  #listen(entry: AgentEntry): void {
    const { plan, scope, listening } = entry;
    if (plan && listening && JSON.stringify(plan.trigger) === JSON.stringify(listening.trigger)) {
      return void (listening.plan = plan);
    }
    entry.listening = undefined;
    listening?.stop();
    if (!plan || isActionTrigger(plan.trigger)) return;
    const handle = (event: MemoryEvent): void => {
      // During an erase event memory shows erased elements, which must not be read as a specification.
      if (!isEraseEvent(event.eventClass)) this.#refresh();
      if (entry.listening !== own) return;
      const isOfAction = event.subscriptionElement === Keynodes.action_initiated;
      runAgent(
        entry,
        own.plan,
        event,
        isOfAction ? this.#runtime.actions.recordOf(event.otherElement) : undefined,
      );
    };
    const onErased = (): void => {
      if (entry.listening === own) this.#elementErased(entry);
    };
    const own = { trigger: plan.trigger, plan, stop: listen(scope, plan.trigger, handle, onErased) };
    entry.listening = own;
  }

  /** An agent that was given its element by name or by a specification goes on with what stands there now. */
  #elementErased(entry: AgentEntry): void {
    const { trigger } = entry.listening!;
    entry.listening = undefined;
    if (!this.#entries.has(entry)) return;
    const { element, implementation } = entry.placement;
    const isSpent =
      trigger.eventClass === Keynodes.sc_event_before_erase_element && implementation === undefined;
    if (isSpent || (element !== undefined && typeof element !== 'string')) return this.#remove(entry);
    this.#markStale();
  }
}
