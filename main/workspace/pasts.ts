// For each element of a batch's new facts, the element that it was.
import type { ScAddr } from '../memory/sc-type.ts';
import { NO_ELEMENT } from '../scs/facts.ts';
import { FlatGraph } from './flat-graph.ts';
import { isSameContent } from './hashing.ts';
import { match } from './matching.ts';
import { isStanding, type Revision } from './revision.ts';

export interface Past {
  /** The old address of each element, or 0. */
  addrs: ArrayLike<ScAddr>;
  /** The marks below. */
  changes: Uint8Array;
}

export const NEW_TYPE = 1;
export const NEW_CONTENT = 2;
/** Its sentence is not as it was. */
const NEW_SENTENCE = 4;

/** A file has no entry if none of its elements can have been there before. */
export function findPasts(revisions: Revision[]): Map<Revision, Past> {
  const pasts = new Map<Revision, Past>();
  for (const revision of revisions.filter(isStanding)) {
    const addrs = revision.old?.addrs ?? [];
    pasts.set(revision, { addrs, changes: new Uint8Array(addrs.length) });
  }
  const changed = revisions.filter((revision) => !isStanding(revision));
  const before = changed.filter(({ old }) => old);
  const after = changed.filter(({ facts }) => facts);
  if (before.length === 0 || after.length === 0) return pasts;

  const old = new FlatGraph(before.map(({ record, old }) => ({ owner: record.owner, facts: old!.facts })));
  const next = new FlatGraph(after.map(({ record, facts }) => ({ owner: record.owner, facts: facts! })));
  const oldAddrs = before.flatMap(({ old }) => old!.addrs);
  const { counterparts, untouched } = match(old, next);
  const addrs = counterparts.map((other) => (other === NO_ELEMENT ? 0 : oldAddrs[other]));
  const changes = Uint8Array.from(counterparts, (other, element) => {
    if (other === NO_ELEMENT) return NEW_SENTENCE;
    return (
      (old.types[other] === next.types[element] ? 0 : NEW_TYPE) |
      (isSameContent(old.contents[other], next.contents[element]) ? 0 : NEW_CONTENT) |
      (untouched[element] || !next.isUnnamed(element) ? 0 : NEW_SENTENCE)
    );
  });
  after.forEach((revision, index) => {
    const [start, end] = [next.offsets[index], next.offsets[index + 1]];
    pasts.set(revision, { addrs: addrs.subarray(start, end), changes: changes.subarray(start, end) });
  });
  return pasts;
}
