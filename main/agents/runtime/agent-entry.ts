// One subscription of one agent class, with its specification put together from code and from memory.
import { findByIdentifier, identifierLinkOf } from '../../memory/identifiers.ts';
import { membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { Localized, Place } from '../../scs/diagnostic.ts';
import { ScActionInitiatedAgent, ScCommandAgent, type ScAgent, type ScAgentClass } from '../api/agent.ts';
import type { ScEventClass } from '../api/events.ts';
import { typeOfBits } from '../api/type.ts';
import type { ScElement } from '../api/values.ts';
import { InitiationCondition } from '../specification/conditions.ts';
import { describeFinding } from '../specification/messages.ts';
import { SpecificationReader, type Reading } from '../specification/reader.ts';
import { elementOf, keynodeOf } from './arguments.ts';
import { AgentError, failureOf } from './failure.ts';
import { resolveClass } from './life-cycle.ts';
import { words } from './messages.ts';
import type { Scope } from './scope.ts';
import { isFiltered, triggerOf, type Trigger } from './trigger.ts';

/** Where an agent class is subscribed. With neither part, it is where the class itself says. */
export interface Placement {
  element?: ScElement;
  implementation?: ScElement;
  /** Writes what a builder gives, before each reading. */
  prepare?(): void;
}

/** An agent as traces remember it. It holds no code, so it does not keep a stopped module alive. */
export interface AgentSketch {
  module: string;
  name: string;
  /** 0 if it is not known. */
  actionClass: ScAddr;
  /** The class without which no action passes the agent's condition, or 0. */
  requiredClass: ScAddr;
  /** Why the agent does not listen. */
  absence?: { verdict: 'disabled' | 'faulty'; reason: Localized };
}

/** All that it takes to run the agent. */
export interface Plan {
  sketch: AgentSketch;
  trigger: Trigger;
  /** Whether being in `sketch.actionClass` is the whole initiation condition. */
  testsClassOnly: boolean;
  initiation: InitiationCondition | undefined;
  resultCondition: ScAddr;
}

/** The parts that could be read, which a faulty agent has some of too. */
export interface Parts {
  implementation?: ScAddr;
  abstractAgent?: ScAddr;
  actionClass?: ScAddr;
  trigger?: Trigger;
  initiationCondition?: ScAddr;
  resultCondition?: ScAddr;
}

const OUTGOING_ARC = Keynodes.sc_event_after_generate_outgoing_arc;

const FIELDS_FOR_GETTERS = [
  ['getActionClass', 'actionClass'],
  ['getEventClass', 'eventClass'],
  ['getEventSubscriptionElement', 'subscriptionElement'],
  ['getInitiationCondition', 'initiationCondition'],
  ['getResultCondition', 'resultCondition'],
] as const;

interface Primary {
  eventClass: ScEventClass;
  element: ScAddr;
}

const ON_ACTIONS: Primary = {
  eventClass: { eventClass: OUTGOING_ARC, connectorType: typeOfBits(ScType.ConstPermPosArc) },
  element: Keynodes.action_initiated,
};

export class AgentEntry {
  readonly scope: Scope;
  readonly agentClass: ScAgentClass;
  readonly placement: Placement;
  readonly module: string;
  readonly name: string;
  /** Stands for this agent in chains of causes. */
  readonly reactor: { module: string; name: string };
  parts: Parts = {};
  plan: Plan | undefined;
  fault: { message: Localized; place?: Place } | undefined;
  /** Structures whose members are part of the specification. */
  structures: ScAddr[] = [];
  /** Its own subscription, for an agent that does not listen for actions. */
  listening: { trigger: Trigger; plan: Plan; stop(): void } | undefined;
  /** Its author has been told once that the program leaves its action unfinished. */
  isReminded = false;
  /** An object of the class, made only to read its fields. */
  #sample: ScAgent | ScCommandAgent | undefined;

  constructor(scope: Scope, agentClass: ScAgentClass, placement: Placement) {
    this.scope = scope;
    this.agentClass = agentClass;
    this.placement = placement;
    this.module = scope.name;
    this.name = agentClass.name || 'agent';
    this.reactor = { module: this.module, name: this.name };
  }

  get performsCommands(): boolean {
    return this.agentClass.prototype instanceof ScCommandAgent;
  }

  get ignoresDeactivation(): boolean {
    return (this.#sample as ScAgent | undefined)?.ignoresDeactivation === true;
  }

  /** What the class names in its code. One that waits for its element to be erased must not keep it. */
  keynodes(): ScAddr[] {
    const { actionClass = 0, trigger } = this.parts;
    if (this.placement.implementation !== undefined) return [];
    const holdsElement = trigger && trigger.eventClass !== Keynodes.sc_event_before_erase_element;
    return [
      actionClass,
      holdsElement && typeof this.placement.element !== 'number' ? trigger.element : 0,
    ].filter(Boolean);
  }

  /** The elements whose erasure, renaming or retyping calls for a new reading. */
  watchedElements(): ScAddr[] {
    const { memory } = this.scope.runtime;
    const { implementation, abstractAgent, actionClass, trigger } = this.parts;
    const named = [implementation, actionClass, trigger?.element, ...this.structures].filter(
      (addr) => addr !== undefined,
    );
    return [
      ...named.flatMap((addr) => [addr, identifierLinkOf(memory, addr)]),
      ...this.structures.flatMap((structure) => membersOf(memory, structure)),
      abstractAgent ?? 0,
    ];
  }

  /** Sets either `plan` or `fault`. */
  read(): void {
    this.parts = {};
    this.structures = [];
    this.plan = this.fault = undefined;
    try {
      this.plan = this.scope.enter(() => this.#readPlan(this.scope.runtime.memory));
    } catch (error) {
      this.fault = failureOf(error, this.scope.locator);
    }
  }

  #readPlan(memory: ScMemory): Plan {
    const agent = (this.#sample ??= new this.agentClass());
    if (agent instanceof ScCommandAgent) return this.#planCommands(memory, agent);
    if (typeof agent.doProgram !== 'function') throw incomplete(words.lacks(this.name, 'doProgram'));
    refuseGetters(agent, this.name);
    const { parts, name, placement } = this;
    if (agent.actionClass !== undefined) {
      parts.actionClass = keynodeOf(memory, agent.actionClass, ScType.ConstNodeClass, `${name}: actionClass`);
    }
    placement.prepare?.();
    const isSpecified = placement.implementation !== undefined;
    const isForActions = agent instanceof ScActionInitiatedAgent;
    const primary = isSpecified
      ? this.#readSpecification(memory, agent)
      : isForActions
        ? ON_ACTIONS
        : undefined;
    if (isForActions && parts.actionClass === undefined) throw incomplete(words.lacksActionClass(name));
    parts.trigger = this.#readTrigger(memory, agent, primary);
    return this.#planConditions(memory, agent, parts.trigger);
  }

  /** The placement wins over the class, and the class over the primary condition. */
  #readTrigger(memory: ScMemory, agent: ScAgent, primary: Primary | undefined): Trigger {
    const { name } = this;
    const eventClass = agent.eventClass ?? primary?.eventClass;
    const element = this.placement.element ?? agent.subscriptionElement ?? primary?.element;
    if (eventClass === undefined) throw incomplete(words.lacksEventClass(name));
    if (element === undefined) throw incomplete(words.lacksElement(name));
    const type = isContentEvent(eventClass) ? ScType.ConstNodeLink : ScType.ConstNode;
    const addr = keynodeOf(memory, element, type, `${name}: the subscription element`);
    return triggerOf(memory, eventClass, addr, name);
  }

  #planCommands(memory: ScMemory, agent: ScCommandAgent): Plan {
    const { name, module } = this;
    if (typeof agent.doCommand !== 'function') throw incomplete(words.lacks(name, 'doCommand'));
    const actionClass = keynodeOf(memory, agent.commandClass, ScType.ConstNodeClass, `${name}: commandClass`);
    const element = resolveClass(memory, 'command_initiated');
    const trigger = { eventClass: OUTGOING_ARC, element, connectorFilter: ScType.ConstPermPosArc };
    this.parts = { actionClass, trigger };
    const sketch = { module, name, actionClass, requiredClass: actionClass };
    return { sketch, trigger, testsClassOnly: true, initiation: undefined, resultCondition: 0 };
  }

  #planConditions(memory: ScMemory, agent: ScAgent, trigger: Trigger): Plan {
    const { parts, name, module } = this;
    for (const part of ['initiationCondition', 'resultCondition'] as const) {
      if (agent[part] !== undefined) parts[part] = elementOf(memory, agent[part], `${name}: ${part}`);
      if (parts[part]) this.structures.push(parts[part]);
    }
    const { actionClass = 0, initiationCondition, resultCondition = 0 } = parts;
    const primary = { eventClass: trigger.eventClass, subscriptionElement: trigger.element };
    const initiation =
      initiationCondition && !hasConditionMethod(agent)
        ? new InitiationCondition(memory, primary, initiationCondition)
        : undefined;
    const testsClassOnly =
      agent instanceof ScActionInitiatedAgent &&
      trigger.element === Keynodes.action_initiated &&
      !initiationCondition &&
      !hasConditionMethod(agent);
    const tested = testsClassOnly ? [actionClass] : (initiation?.requiredClasses ?? []);
    const requiredClass = tested.includes(actionClass)
      ? actionClass
      : (tested.find((each) => each !== Keynodes.action) ?? 0);
    return {
      sketch: { module, name, actionClass, requiredClass },
      trigger,
      testsClassOnly,
      initiation,
      resultCondition,
    };
  }

  /** A part that the class gives need not be sound in memory. */
  #readSpecification(memory: ScMemory, agent: ScAgent): Primary | undefined {
    const { parts } = this;
    const given = this.placement.implementation;
    if (typeof given === 'string' && findByIdentifier(memory, given) === 0) {
      throw new AgentError('implementation-absent', words.noImplementation(given));
    }
    const need = <T>({ value, fault }: Reading<T>, isOverridden = false): T | undefined => {
      if (!fault || isOverridden) return value;
      if (fault.code === 'condition-not-closed') this.structures.push(fault.others![0]);
      if (fault.code.startsWith('action-class-no')) parts.actionClass = fault.element;
      throw new AgentError(
        `agent-${fault.code}`,
        describeFinding(memory, fault, this.scope.runtime.hooks.localNames),
      );
    };
    const reader = new SpecificationReader(memory);
    parts.implementation = elementOf(memory, given, `${this.name}: the implementation`);
    const abstractAgent = (parts.abstractAgent = need(reader.agentOf(parts.implementation))!);
    const actionClass = reader.actionClass(abstractAgent);
    parts.actionClass ??= actionClass.value;
    const hasOwnTrigger = agent.eventClass !== undefined && agent.subscriptionElement !== undefined;
    const primary = need(reader.primaryCondition(abstractAgent), hasOwnTrigger);
    need(actionClass, agent.actionClass !== undefined);
    const hasOwnCondition = hasConditionMethod(agent) || agent.initiationCondition !== undefined;
    Object.assign(parts, need(reader.conditions(abstractAgent), hasOwnCondition));
    return primary && { eventClass: primary.eventClass, element: primary.subscriptionElement };
  }
}

const incomplete = (message: Localized): AgentError => new AgentError('agent-incomplete', message);

/** An override in sc-machine's manner would be passed over in silence. */
function refuseGetters(agent: ScAgent, name: string): void {
  for (const [getter, field] of FIELDS_FOR_GETTERS) {
    if (getter in agent && agent[field] === undefined)
      throw incomplete(words.getterIsField(name, getter, field));
  }
}

function hasConditionMethod(agent: ScAgent): boolean {
  return agent.checkInitiationCondition !== undefined || agent.getInitiationConditionTemplate !== undefined;
}

function isContentEvent(given: ScEventClass): boolean {
  const eventClass = isFiltered(given) ? given.eventClass : given;
  const name = 'sc_event_before_change_link_content';
  return eventClass === name || eventClass === Keynodes[name];
}
