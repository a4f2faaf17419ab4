import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { SpecificationInCode } from '../api/module.ts';
import { isScsText, ScTemplate, templateOf, type ScTemplateSource } from '../api/template.ts';
import type { ScElement } from '../api/values.ts';
import { membershipArcs, sourcesOf, targetsOf, type Stated } from '../specification/stated.ts';
import { ACTION_KINDS, PLATFORM_CLASSES } from '../specification/vocabulary.ts';
import { addrOf, elementOf, wrongArgument } from './arguments.ts';
import type { ModuleFacts } from './module-facts.ts';

const { nrel_inclusion, nrel_primary_initiation_condition, nrel_sc_agent_action_class } = Keynodes;
const { nrel_initiation_condition_and_result } = Keynodes;

/**
 * Writes what one builder gives. It is called before each reading of the specification: a part gives way
 * when other facts come to state it, and is written when they go. One that somebody erased stays erased.
 */
export class SpecificationWriter {
  readonly #memory: ScMemory;
  readonly #facts: ModuleFacts;
  readonly #given: SpecificationInCode;
  readonly #implementation: ScElement;
  /** What to erase to take each written part back. */
  readonly #written = new Map<string, ScAddr[]>();

  constructor(memory: ScMemory, facts: ModuleFacts, given: SpecificationInCode, implementation: ScElement) {
    this.#memory = memory;
    this.#facts = facts;
    this.#given = given;
    this.#implementation = implementation;
  }

  write(): void {
    const agent =
      this.#given.abstractAgent === undefined
        ? this.#statedAgent()
        : this.#writeAgent(this.#given.abstractAgent);
    if (!agent) return;
    const { primaryCondition, actionClass, conditions } = this.#given;
    if (primaryCondition) this.#writePrimaryCondition(agent, ...primaryCondition);
    if (actionClass !== undefined) this.#writeActionClass(agent, actionClass);
    if (conditions) this.#writeConditions(agent, ...conditions);
  }

  #statedAgent(): ScAddr | undefined {
    const implementation = addrOf(this.#memory, this.#implementation, 'agentBuilder: the implementation');
    return sourcesOf(this.#memory, implementation, nrel_inclusion).find(
      ({ connector }) => !this.#facts.isOwn(connector),
    )?.element;
  }

  #writeAgent(given: ScElement): ScAddr {
    const memory = this.#memory;
    const facts = this.#facts;
    const implementation = this.#element(
      this.#implementation,
      ScType.ConstNode,
      'agentBuilder: the implementation',
    );
    const platforms = PLATFORM_CLASSES.flatMap((platform) =>
      membershipArcs(memory, platform, implementation),
    );
    this.#part(`platform ${implementation}`, platforms, () => [
      facts.connector(ScType.ConstPermPosArc, Keynodes.platform_dependent_abstract_sc_agent, implementation),
    ]);
    const agent = this.#element(given, ScType.ConstNode, 'setAbstractAgent: the abstract agent');
    const memberships = membershipArcs(memory, Keynodes.abstract_sc_agent, agent);
    if (facts.isOwn(agent) || memberships.length > 0) {
      this.#part(`agent ${agent}`, memberships, () => [
        facts.connector(ScType.ConstPermPosArc, Keynodes.abstract_sc_agent, agent),
      ]);
    }
    this.#relate(agent, nrel_inclusion, implementation);
    return agent;
  }

  #writePrimaryCondition(agent: ScAddr, givenClass: ScElement, givenElement: ScElement): void {
    const facts = this.#facts;
    const eventClass = elementOf(this.#memory, givenClass, 'setPrimaryInitiationCondition: the event class');
    const type =
      eventClass === Keynodes.sc_event_before_change_link_content ? ScType.ConstNodeLink : ScType.ConstNode;
    const element = this.#element(
      givenElement,
      type,
      'setPrimaryInitiationCondition: the subscription element',
    );
    const stated = targetsOf(this.#memory, agent, nrel_primary_initiation_condition);
    this.#part(`primary ${agent} ${element}`, connectorsOf(stated), () => {
      const pair = facts.pair(eventClass, element, elementsOf(stated));
      facts.relation(agent, nrel_primary_initiation_condition, pair);
      return [pair];
    });
  }

  #writeActionClass(agent: ScAddr, given: ScElement): void {
    const actionClass = this.#element(given, ScType.ConstNodeClass, 'setActionClass: the class');
    const kind = this.#given.actionKind;
    if (kind !== undefined) {
      if (!ACTION_KINDS.includes(kind))
        throw wrongArgument('setActionClass: the kind', kind, `one of ${ACTION_KINDS.join(', ')}`);
      this.#relate(Keynodes[kind], nrel_inclusion, actionClass);
    }
    this.#relate(agent, nrel_sc_agent_action_class, actionClass);
  }

  #writeConditions(agent: ScAddr, initiation: ScTemplateSource, result: ScTemplateSource): void {
    const memory = this.#memory;
    const stated = targetsOf(memory, agent, nrel_initiation_condition_and_result);
    const stored = [initiation, result].map((source) =>
      isWrittenOut(source) ? 0 : elementOf(memory, source, 'setInitiationConditionAndResult: the structure'),
    );
    this.#part(`conditions ${agent} ${stored.join()}`, connectorsOf(stated), () => {
      const [first, second] = [initiation, result].map((source, end) => {
        const earlier = stated.map(({ element }) =>
          end === 0 ? memory.sourceOf(element) : memory.targetOf(element),
        );
        return stored[end] || this.#facts.structure(templateOf(memory, source, 'The condition'), earlier);
      });
      const pair = this.#facts.pair(first, second, elementsOf(stated));
      this.#facts.relation(agent, nrel_initiation_condition_and_result, pair);
      return [
        pair,
        ...[first, second].flatMap((end) => (stored.includes(end) ? [] : this.#facts.partsOf(end))),
      ];
    });
  }

  #relate(source: ScAddr, relation: ScAddr, target: ScAddr): void {
    const stated = sourcesOf(this.#memory, target, relation).filter(({ element }) => element === source);
    this.#part(`${source} ${relation} ${target}`, connectorsOf(stated), () => [
      this.#facts.relation(source, relation, target),
    ]);
  }

  #part(key: string, statements: ScAddr[], write: () => ScAddr[]): void {
    if (statements.some((connector) => !this.#facts.isOwn(connector))) {
      this.#memory.erase(this.#written.get(key) ?? []);
      this.#written.delete(key);
    } else if (!this.#written.has(key)) {
      this.#written.set(key, this.#memory.transaction(write));
    }
  }

  #element(given: ScElement, type: ScType, where: string): ScAddr {
    return typeof given === 'string' ? this.#facts.named(given, type) : elementOf(this.#memory, given, where);
  }
}

const connectorsOf = (stated: Stated[]): ScAddr[] => stated.map(({ connector }) => connector);

const elementsOf = (stated: Stated[]): ScAddr[] => stated.map(({ element }) => element);

const isWrittenOut = (source: ScTemplateSource): boolean => source instanceof ScTemplate || isScsText(source);
