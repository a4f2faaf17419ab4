import { bitsOf, wrongArgument } from '../runtime/arguments.ts';
import { isFiltered } from '../runtime/trigger.ts';
import type { ScAgentContext } from './agent-context.ts';
import { ScAgentBase, type ScAgentClass } from './agent.ts';
import type { ScEventClass } from './events.ts';
import type { ScTemplateSource } from './template.ts';
import type { ScType } from './type.ts';
import type { ScElement } from './values.ts';

export type ScActionKind = 'receptor_action' | 'effector_action' | 'behavioral_action' | 'information_action';

/** @internal The parts of a specification that a builder was given. */
export interface SpecificationInCode {
  implementation?: ScElement;
  abstractAgent?: ScElement;
  primaryCondition?: [eventClass: ScElement, subscriptionElement: ScElement];
  actionClass?: ScElement;
  actionKind?: ScActionKind;
  conditions?: [initiation: ScTemplateSource, result: ScTemplateSource];
}

/** @internal */
export interface AgentDeclaration {
  agentClass: ScAgentClass;
  element?: ScElement;
  specification?: SpecificationInCode;
}

/** @internal */
export function requireAgentClass(value: unknown, where: string): void {
  if (typeof value === 'function' && value.prototype instanceof ScAgentBase) return;
  throw wrongArgument(where, value, 'a class that extends ScAgent, ScActionInitiatedAgent or ScCommandAgent');
}

/** The default export of a module's `index.ts`. It only declares: nothing happens until it is loaded. */
export class ScModule {
  /** Modules start from the lowest order to the highest, then by name, and stop in reverse. */
  readonly loadOrder: number = 0;
  /** @internal */
  readonly declaredAgents: AgentDeclaration[] = [];
  /** @internal */
  readonly declaredKeynodes: Map<string, number> = new Map();

  /** Names that are made, with these types, if memory lacks them. That comes before all else. */
  keynodes(types: Readonly<Record<string, ScType>>): this {
    for (const [name, type] of Object.entries(types)) {
      this.declaredKeynodes.set(name, bitsOf(type, `keynodes: the type of ${name}`, 'node'));
    }
    return this;
  }

  /** An agent that is specified in its class. One of actions or commands needs no elements. */
  agent(agentClass: ScAgentClass, ...subscriptionElements: ScElement[]): this {
    requireAgentClass(agentClass, 'agent: the agent (argument 1)');
    if (subscriptionElements.length === 0) this.declaredAgents.push({ agentClass });
    for (const element of subscriptionElements) this.declaredAgents.push({ agentClass, element });
    return this;
  }

  /** An agent that is specified in the knowledge base. By default its implementation has the name of its class. */
  agentBuilder(agentClass: ScAgentClass, implementation?: ScElement): ScAgentBuilder<this> {
    requireAgentClass(agentClass, 'agentBuilder: the agent (argument 1)');
    return new ScAgentBuilder(this, agentClass, { implementation });
  }

  /** Called before the agents are subscribed. If it fails, the module does not start. */
  initialize?(context: ScAgentContext): void | Promise<void>;

  /** Called after the agents are unsubscribed. Subscriptions, waiters and timers end by themselves. */
  shutdown?(context: ScAgentContext): void | Promise<void>;
}

/**
 * Writes parts of a specification into the knowledge base, unless other facts state them already.
 * What it writes belongs to the module, and follows the code.
 */
export class ScAgentBuilder<Module extends ScModule = ScModule> {
  readonly #module: Module;
  readonly #agentClass: ScAgentClass;
  readonly #specification: SpecificationInCode;

  /** @internal */
  constructor(module: Module, agentClass: ScAgentClass, specification: SpecificationInCode) {
    this.#module = module;
    this.#agentClass = agentClass;
    this.#specification = specification;
  }

  /** It must be in `abstract_sc_agent`. A name that memory lacks is made and put there. */
  setAbstractAgent(abstractAgent: ScElement): this {
    this.#specification.abstractAgent = given(abstractAgent, 'setAbstractAgent: the abstract agent');
    return this;
  }

  /** A specification has no place for a connector type: its initiation condition tests that. */
  setPrimaryInitiationCondition(eventClass: ScEventClass, subscriptionElement: ScElement): this {
    this.#specification.primaryCondition = [
      unfiltered(eventClass, 'setPrimaryInitiationCondition: the event class (argument 1)'),
      given(subscriptionElement, 'setPrimaryInitiationCondition: the subscription element (argument 2)'),
    ];
    return this;
  }

  /** The class must be included in a kind of action: by the knowledge base, or by `kind`. */
  setActionClass(actionClass: ScElement, kind?: ScActionKind): this {
    this.#specification.actionClass = given(actionClass, 'setActionClass: the class');
    this.#specification.actionKind = kind;
    return this;
  }

  /** A template from code or from SCs text is written out as a structure. */
  setInitiationConditionAndResult(
    initiationCondition: ScTemplateSource,
    resultCondition: ScTemplateSource,
  ): this {
    this.#specification.conditions = [
      given(initiationCondition, 'setInitiationConditionAndResult: the initiation condition (argument 1)'),
      given(resultCondition, 'setInitiationConditionAndResult: the result condition (argument 2)'),
    ];
    return this;
  }

  finishBuild(): Module {
    this.#module.declaredAgents.push({ agentClass: this.#agentClass, specification: this.#specification });
    return this.#module;
  }
}

function unfiltered(eventClass: ScEventClass, where: string): ScElement {
  if (!isFiltered(eventClass)) return given(eventClass, where);
  if (!eventClass.connectorType.isValid()) return eventClass.eventClass;
  throw wrongArgument(
    `${where}, in its filter,`,
    eventClass.connectorType,
    'left out: the initiation condition tests it',
  );
}

function given<T>(value: T, where: string): T {
  if (value && !Array.isArray(value)) return value;
  throw wrongArgument(where, value, 'an address or a system identifier');
}
