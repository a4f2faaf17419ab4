// Initiation and result conditions, evaluated so that a failure can be explained.
import { ScError } from '../../memory/errors.ts';
import type { MemoryEvent } from '../../memory/events.ts';
import { membersOf } from '../../memory/iterators.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { asConstant, hasType, type ScAddr } from '../../memory/sc-type.ts';
import { firstUnmatchedTriple, hasMatch, type SearchOptions } from '../../memory/template-search.ts';
import { Template, templateOfStructure, type TemplateParams } from '../../memory/template.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { readTrigger, testedClasses, type EventTriple } from './event-triple.ts';
import { explanations, obstacles } from './explanations.ts';
import { Labels, type LocalNames } from './labels.ts';
import type { PrimaryCondition } from './reader.ts';

export interface Verdict {
  passed: boolean;
  /** The triples in the order in which they were tried, if the check came so far. */
  template?: Template;
  /** The first of them that has no match together with those before it. */
  unmatched?: number;
  /** Words cost more than the check, so they are made on demand. It does not search again. */
  explain(localNames?: LocalNames): Localized;
}

function failed(memory: ScMemory, explain: (labels: Labels) => Localized): Verdict {
  return { passed: false, explain: (localNames) => explain(new Labels(memory, localNames)) };
}

/** The initiation condition that a structure holds, as it is now: make a new one when the structure changes. */
export class InitiationCondition {
  /** The constants that must hold the other end of the event, each by a positive arc. */
  readonly requiredClasses: ScAddr[] = [];
  private readonly memory: ScMemory;
  /** The template, or else the verdict on every event. */
  private readonly prepared: Template | Verdict;
  private readonly eventTriple: EventTriple | undefined;

  constructor(memory: ScMemory, primary: PrimaryCondition, structure: ScAddr) {
    this.memory = memory;
    const trigger = readTrigger(memory, primary, structure);
    if (trigger.obstacle) {
      const { eventClass, subscriptionElement } = primary;
      const reason = obstacles[trigger.obstacle];
      this.prepared = failed(memory, (labels) =>
        reason(labels.of(eventClass), labels.of(subscriptionElement)),
      );
      return;
    }
    this.eventTriple = trigger.eventTriple;
    this.requiredClasses = testedClasses(memory, trigger);
    this.prepared = guarded(memory, () => templateOfStructure(memory, structure));
  }

  /** It never throws: a faulty condition fails, and so does a search that meets a limit. */
  check({ connector, connectorType }: Pick<MemoryEvent, 'connector' | 'connectorType'>): Verdict {
    const { memory, prepared } = this;
    if (!(prepared instanceof Template)) return prepared;
    const variable = this.eventTriple?.connector;
    if (!variable) return checkInitiationTemplate(memory, prepared);
    if (!hasType(connectorType, asConstant(memory.typeOf(variable)))) {
      return failed(memory, (labels) => explanations.otherConnectorType(labels.of(variable), connectorType));
    }
    // The far end needs no binding of its own: the connector settles both ends.
    return checkInitiationTemplate(memory, prepared, new Map([[String(variable), connector]]));
  }
}

/** Whether a template has a match anywhere in memory. One without triples fails. */
export function checkInitiationTemplate(
  memory: ScMemory,
  template: Template,
  params?: TemplateParams,
): Verdict {
  if (template.triples.length === 0) return failed(memory, () => obstacles.empty());
  return guarded(memory, () => search(memory, template, { params }, explanations.noMatch));
}

/** Whether a result holds a whole match of a structure or a template, its constants too. An empty one passes. */
export function checkResultCondition(
  memory: ScMemory,
  condition: ScAddr | Template,
  result: ScAddr,
): Verdict {
  return guarded(memory, () => {
    const template = typeof condition === 'number' ? templateOfStructure(memory, condition) : condition;
    if (template.triples.length === 0)
      return { passed: true, explain: () => explanations.emptyResultCondition };
    const members = new Set(membersOf(memory, result));
    const absent = template.variables.find(({ addr }) => addr !== 0 && !members.has(addr));
    if (absent) return failed(memory, (labels) => explanations.notInResult(labels.of(absent.addr)));
    return search(memory, template, { accepts: (addr) => members.has(addr) }, explanations.noMatchInResult);
  });
}

function guarded<T>(memory: ScMemory, work: () => T): T | Verdict {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ScError)) throw error;
    return failed(memory, () => explanations.notEvaluated(error.message));
  }
}

function search(
  memory: ScMemory,
  written: Template,
  options: SearchOptions,
  noMatch: (triple: string) => Localized,
): Verdict {
  if (hasMatch(memory, written, { ...options, allowScan: true })) {
    return {
      passed: true,
      get template(): Template {
        return inOrderOfReach(written, options.params);
      },
      explain: () => explanations.matched,
    };
  }
  const template = inOrderOfReach(written, options.params);
  const unmatched = Math.max(firstUnmatchedTriple(memory, template, options), 0);
  return {
    ...failed(memory, (labels) => noMatch(labels.triplesOf(template)[withRole(template, unmatched)])),
    template,
    unmatched,
  };
}

/** `a _-> rrel_1:: b` is two triples. If the first has no match, neither has the whole, which is what was written. */
function withRole({ triples, variableAt }: Template, index: number): number {
  const attribute = triples.findIndex((_, other) => variableAt[other * 3 + 2] === variableAt[index * 3 + 1]);
  return attribute < 0 ? index : attribute;
}

/**
 * The written order, but beginning with the event triple and never leaving what is already joined while
 * there is a choice. So the triple that gets the blame is one that says something about this event.
 */
function inOrderOfReach(template: Template, params: TemplateParams | undefined): Template {
  const { triples, variables, variableAt } = template;
  const variablesOf = (index: number): number[] => variableAt.slice(index * 3, index * 3 + 3);
  const isFixed = (variable: number): boolean => variables[variable].addr !== 0;
  const reached = new Set(
    variables.flatMap(({ name }, variable) => (name && params?.has(name) ? [variable] : [])),
  );
  const waiting = [...triples.keys()];
  const ordered = triples.map(() => {
    const joined = waiting.findIndex((index) => variablesOf(index).some((each) => reached.has(each)));
    const anchored = joined >= 0 ? joined : waiting.findIndex((index) => variablesOf(index).some(isFixed));
    const [next] = waiting.splice(Math.max(anchored, 0), 1);
    for (const variable of variablesOf(next)) if (!isFixed(variable)) reached.add(variable);
    return triples[next];
  });
  return new Template(ordered);
}
