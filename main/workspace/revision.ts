import type { ScAddr } from '../memory/sc-type.ts';
import type { Facts } from '../scs/facts.ts';
import type { BuiltFacts } from './built-facts.ts';
import type { SourceRecord } from './source-records.ts';

/** One file in a batch: the facts that memory holds of it, and those that it is to hold. */
export interface Revision {
  record: SourceRecord;
  old: BuiltFacts | undefined;
  /** Nothing if the file is gone. */
  facts: Facts | undefined;
  /** The address of each element of `facts`, as far as they have been built. */
  addrs: ScAddr[];
}

/** The last good facts of a file, to be built once more. */
export function standingRevision(record: SourceRecord, old: BuiltFacts | undefined): Revision {
  return { record, old, facts: old?.facts, addrs: [] };
}

export function isStanding({ old, facts }: Revision): boolean {
  return facts === old?.facts;
}
