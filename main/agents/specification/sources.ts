import type { ScAddr } from '../../memory/sc-type.ts';
import type { Place } from '../../scs/diagnostic.ts';

export interface SpecificationSources {
  /** Where the user's files state an element. Nothing for built-in facts and those made at run time. */
  placeOf(addr: ScAddr): Place | undefined;
  /** The text that those places refer to. */
  textOf(file: string): string | undefined;
}

/** From a workspace's origins of an element, and the texts of its files. */
export function sourcesFromOrigins(
  originsOf: (addr: ScAddr) => { kind: string; places: Place[] },
  textOf: SpecificationSources['textOf'],
): SpecificationSources {
  const placeOf = (addr: ScAddr): Place | undefined => {
    const { kind, places } = originsOf(addr);
    return kind === 'source' ? places[0] : undefined;
  };
  return { placeOf, textOf };
}
