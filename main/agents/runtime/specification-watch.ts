import type { ChangeRecord } from '../../memory/change.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { AgentEntry } from './agent-entry.ts';

/** Every fact of a specification has an arc from one of these, from `nrel_inclusion` or from a condition. */
const SOURCES = [
  Keynodes.nrel_primary_initiation_condition,
  Keynodes.nrel_sc_agent_action_class,
  Keynodes.nrel_initiation_condition_and_result,
  Keynodes.abstract_sc_agent,
  Keynodes.platform_dependent_abstract_sc_agent,
  Keynodes.platform_independent_abstract_sc_agent,
  Keynodes.sc_event,
  Keynodes.action_deactivated,
];

/** Looking through a larger change would cost more than reading the specifications again. */
const LARGE_CHANGE = 100_000;

/** Tells the few commits that may change a specification from the many that cannot. */
export class SpecificationWatch {
  readonly #memory: ScMemory;
  readonly #sources = new Set(SOURCES);
  readonly #elements = new Set<ScAddr>();
  /** What a faulty agent lacks cannot be watched, so new names and types matter then too. */
  #hasFaulty = false;

  constructor(memory: ScMemory) {
    this.#memory = memory;
  }

  add(entry: AgentEntry): void {
    for (const structure of entry.structures) this.#sources.add(structure);
    for (const element of entry.watchedElements()) this.#elements.add(element);
    if (entry.fault) this.#hasFaulty = true;
    if (entry.fault && !entry.parts.implementation) this.#sources.add(Keynodes.nrel_system_identifier);
  }

  isTouchedBy({ createdStart, createdEnd, erased, updated }: ChangeRecord): boolean {
    if (createdEnd - createdStart > LARGE_CHANGE) return true;
    for (let addr = createdStart; addr < createdEnd; addr++) if (this.#statesPart(addr)) return true;
    return (
      erased.some((addr) => this.#elements.has(addr) || this.#statesPart(addr)) ||
      updated.some((addr) => this.#elements.has(addr) || this.#mayMend(addr))
    );
  }

  #statesPart(connector: ScAddr): boolean {
    const { sources, targets } = this.#memory.graph;
    const source = sources[connector];
    if (source === Keynodes.nrel_inclusion) return this.#elements.has(targets[targets[connector]]);
    return source !== 0 && this.#sources.has(source);
  }

  /** A new type may mend a specification. A new content may only if it is a name that an agent waits for. */
  #mayMend(addr: ScAddr): boolean {
    if (!this.#hasFaulty) return false;
    return this.#memory.contents.lengthOf(addr) === 0 || this.#sources.has(Keynodes.nrel_system_identifier);
  }
}
