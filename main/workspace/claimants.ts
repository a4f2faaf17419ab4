import type { ScAddr } from '../memory/sc-type.ts';

const RANGE_BITS = 12;

/**
 * For each range of addresses, the owners of the files that have claimed an element in it. Nothing is ever
 * taken out, so a rollback needs no undoing here: a file that is listed for nothing only costs a look.
 */
export class Claimants {
  private readonly byRange = new Map<number, Set<number>>();

  /** `claims` are those of a source record. */
  add(owner: number, claims: Int32Array): void {
    let lastRange = -1;
    for (let at = 0; at < claims.length; at += 2) {
      const range = claims[at] >> RANGE_BITS;
      if (range === lastRange) continue;
      lastRange = range;
      const owners = this.byRange.get(range);
      if (owners) owners.add(owner);
      else this.byRange.set(range, new Set([owner]));
    }
  }

  /** All who claim one of these elements, and some who do not. */
  near(addrs: Iterable<ScAddr>): Set<number> {
    const owners = new Set<number>();
    for (const range of new Set(Array.from(addrs, (addr) => addr >> RANGE_BITS))) {
      for (const owner of this.byRange.get(range) ?? []) owners.add(owner);
    }
    return owners;
  }
}
