import { identifierOf } from '../memory/identifiers.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isConnector, type ScAddr } from '../memory/sc-type.ts';

/** Fewer outgoing connectors than this are looked through faster than they are remembered. */
const MANY_CONNECTORS = 64;

/**
 * System identifiers for the reply to a search, which gives those of all its fixed elements. To learn that a
 * class has none takes a walk over all its members, so it is done once, and not for each search.
 */
export class ElementNames {
  readonly #memory: ScMemory;
  readonly #unnamed = new Set<ScAddr>();
  /** Identifiers that were given from this address on have not been looked at. */
  #seenBelow: ScAddr = 0;

  constructor(memory: ScMemory) {
    this.#memory = memory;
    // An old connector that is retyped or brought back may complete an identifier.
    memory.onChange(({ updated }) => {
      if (updated.some((addr) => isConnector(memory.typeOf(addr)))) this.#unnamed.clear();
    });
  }

  identifierOf(element: ScAddr): string | undefined {
    if (this.#memory.graph.outgoing.degree[element] < MANY_CONNECTORS)
      return identifierOf(this.#memory, element);
    this.#forgetNewlyNamed();
    if (this.#unnamed.has(element)) return undefined;
    const identifier = identifierOf(this.#memory, element);
    if (identifier === undefined) this.#unnamed.add(element);
    return identifier;
  }

  /** Walks the arcs of `nrel_system_identifier` from the newest back. */
  #forgetNewlyNamed(): void {
    const { outgoing, sources, targets, nextAddr } = this.#memory.graph;
    const oldest = outgoing.first[Keynodes.nrel_system_identifier];
    let arc = outgoing.previous[oldest];
    for (; this.#unnamed.size > 0 && arc >= this.#seenBelow && arc !== oldest; arc = outgoing.previous[arc]) {
      this.#unnamed.delete(sources[targets[arc]]);
    }
    this.#seenBelow = nextAddr;
  }
}
