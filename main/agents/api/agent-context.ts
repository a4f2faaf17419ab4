import * as bits from '../../memory/sc-type.ts';
import { bitsOf, requireFunction } from '../runtime/arguments.ts';
import { generateAction } from '../runtime/life-cycle.ts';
import { addMember } from '../runtime/relations.ts';
import { triggerOf } from '../runtime/trigger.ts';
import { watchEvents, watchMemory } from '../runtime/waiting.ts';
import { ScAction } from './action.ts';
import type { ScAgentClass } from './agent.ts';
import { ScCommand } from './command.ts';
import {
  ScEventSubscription,
  toScEvent,
  type ScEvent,
  type ScEventClass,
  type ScEventDelegate,
} from './events.ts';
import { ScNumberedSet, ScOrientedSet } from './ordered-sets.ts';
import { ScRelationContext } from './relation-context.ts';
import { ScMultiset, ScSet, ScStructure } from './sets.ts';
import type { ScTemplateParams, ScTemplateResultItem, ScTemplateSource } from './template.ts';
import { ScType } from './type.ts';
import type { ScAddr, ScElement } from './values.ts';
import { ScWaiter } from './waiter.ts';

/** All that a module can do with memory. What it subscribes or waits for ends with the module. */
export class ScAgentContext extends ScRelationContext {
  createElementaryEventSubscription(
    eventClass: ScEventClass,
    subscriptionElement: ScElement,
    delegate?: ScEventDelegate,
  ): ScEventSubscription {
    return new ScEventSubscription(this.access, eventClass, subscriptionElement, delegate);
  }

  /** `onStart` is called by `wait`, once the waiter listens. */
  createEventWaiter(
    eventClass: ScEventClass,
    subscriptionElement: ScElement,
    onStart?: () => unknown,
  ): ScWaiter<ScEvent> {
    const trigger = triggerOf(this.access.memory, eventClass, subscriptionElement, 'createEventWaiter');
    return new ScWaiter(this.access, watchEvents(this.access.scope, trigger, toScEvent), onStart);
  }

  /** Waits for the first event that passes `check`. */
  createConditionWaiter(
    eventClass: ScEventClass,
    subscriptionElement: ScElement,
    onStart: (() => unknown) | undefined,
    check: (event: ScEvent) => boolean,
  ): ScWaiter<ScEvent> {
    requireFunction(check, 'createConditionWaiter: the check (argument 4, after the start callback)');
    const trigger = triggerOf(this.access.memory, eventClass, subscriptionElement, 'createConditionWaiter');
    const watch = watchEvents(this.access.scope, trigger, (raised) => {
      const event = toScEvent(raised);
      return check(event) ? event : undefined;
    });
    return new ScWaiter(this.access, watch, onStart);
  }

  /** Waits until the template has a match, which it may have from the start. */
  createTemplateWaiter(
    source: ScTemplateSource,
    params?: ScTemplateParams,
    onStart?: () => unknown,
  ): ScWaiter<ScTemplateResultItem> {
    const template = this.buildTemplate(source);
    const watch = watchMemory(this.access.scope, () => this.searchByTemplate(template, params, 1).at(0));
    return new ScWaiter(this.access, watch, onStart);
  }

  /** An agent of actions or commands needs no elements; any other is subscribed to each that is given. */
  subscribeAgent(agentClass: ScAgentClass, ...subscriptionElements: ScElement[]): void {
    const { scope } = this.access;
    const elements = this.#elements(subscriptionElements, 'subscribeAgent: the subscription element');
    scope.runtime.agents.subscribe(
      scope,
      agentClass,
      elements.map((element) => ({ element })),
    );
  }

  unsubscribeAgent(agentClass: ScAgentClass, ...subscriptionElements: ScElement[]): void {
    const elements = this.#elements(subscriptionElements, 'unsubscribeAgent: the subscription element');
    this.access.scope.runtime.agents.unsubscribe(
      agentClass,
      elements.map((element) => ({ element })),
    );
  }

  /** Subscribes the agent as the specification of this implementation says, and follows its changes. */
  subscribeSpecifiedAgent(agentClass: ScAgentClass, implementation: ScElement): void {
    const { scope } = this.access;
    const addr = this.access.element(implementation, 'subscribeSpecifiedAgent: the implementation');
    scope.runtime.agents.subscribe(scope, agentClass, [{ implementation: addr }]);
  }

  unsubscribeSpecifiedAgent(agentClass: ScAgentClass, implementation: ScElement): void {
    const addr = this.access.element(implementation, 'unsubscribeSpecifiedAgent: the implementation');
    this.access.scope.runtime.agents.unsubscribe(agentClass, [{ implementation: addr }]);
  }

  /** A new action, which is in each of the classes and in `action`. */
  generateAction(actionClass: ScElement, ...otherClasses: ScElement[]): ScAction {
    const classes = [actionClass, ...otherClasses].map((each) =>
      this.access.element(each, 'generateAction: the class'),
    );
    return new ScAction(
      this.access,
      this.access.write((memory) => generateAction(memory, classes)),
    );
  }

  convertToAction(action: ScElement): ScAction {
    return new ScAction(this.access, this.access.element(action, 'convertToAction: the action'));
  }

  /** A new command of a class, with its parameters in `rrel_1`, `rrel_2` and so on. */
  generateCommand(commandClass: ScElement, ...parameters: ScElement[]): ScCommand {
    const holder = this.access.element(commandClass, 'generateCommand: the class');
    return this.access.write((memory) => {
      const command = memory.generateNode(bits.ScType.ConstNode);
      addMember(memory, holder, command);
      return new ScCommand(this.access, command).setArguments(...parameters);
    });
  }

  convertToCommand(command: ScElement): ScCommand {
    return new ScCommand(this.access, this.access.element(command, 'convertToCommand: the command'));
  }

  generateSet(type: ScType = ScType.ConstNode): ScSet {
    return new ScSet(this.access, this.generateNode(type));
  }

  convertToSet(set: ScElement): ScSet {
    return new ScSet(this.access, this.access.element(set, 'convertToSet: the set'));
  }

  generateStructure(type: ScType = ScType.ConstNodeStructure): ScStructure {
    bitsOf(type, 'generateStructure: the type', 'structure');
    return new ScStructure(this.access, this.generateNode(type));
  }

  convertToStructure(structure: ScElement): ScStructure {
    return new ScStructure(this.access, this.access.element(structure, 'convertToStructure: the structure'));
  }

  generateMultiset(type: ScType = ScType.ConstNode): ScMultiset {
    return new ScMultiset(this.access, this.generateNode(type));
  }

  convertToMultiset(set: ScElement): ScMultiset {
    return new ScMultiset(this.access, this.access.element(set, 'convertToMultiset: the set'));
  }

  generateOrientedSet(type: ScType = ScType.ConstNode): ScOrientedSet {
    return new ScOrientedSet(this.access, this.generateNode(type));
  }

  convertToOrientedSet(set: ScElement): ScOrientedSet {
    return new ScOrientedSet(this.access, this.access.element(set, 'convertToOrientedSet: the set'));
  }

  generateNumberedSet(type: ScType = ScType.ConstNode): ScNumberedSet {
    return new ScNumberedSet(this.access, this.generateNode(type));
  }

  convertToNumberedSet(set: ScElement): ScNumberedSet {
    return new ScNumberedSet(this.access, this.access.element(set, 'convertToNumberedSet: the set'));
  }

  /** No element at all stands for the agent's own. */
  #elements(elements: ScElement[], where: string): (ScAddr | undefined)[] {
    if (elements.length === 0) return [undefined];
    return elements.map((element) => this.access.element(element, where));
  }
}
