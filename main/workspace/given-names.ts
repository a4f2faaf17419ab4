// `element => nrel_system_identifier: [name]`, written by hand, names its element for all mentions of that name,
// unless one is built before it. So the files that give or mention such a name are always built together.
import type { ScMemory } from '../memory/memory.ts';
import type { Facts, GivenName } from '../scs/facts.ts';
import { compareFiles } from './location.ts';
import { bearersOf, findNamed, isGlobal } from './naming.ts';
import { isSharedOwner, ORPHAN } from './owners.ts';
import { standingRevision, type Revision } from './revision.ts';
import type { SourceRecord, SourceRecords } from './source-records.ts';

export interface Binding {
  revision: Revision;
  element: number;
}

export interface BoundBatch {
  /** In the order of building. */
  revisions: Revision[];
  /** The names in these files that some file gives, or gave, by hand. */
  contested: ReadonlySet<string>;
  /** Those of them that stand for the element which they were given to. */
  bindings: ReadonlyMap<string, Binding>;
}

/** An element that is given the name which it has anyway is no news. */
export function namesGivenIn(facts: Facts | undefined): GivenName[] {
  return (
    facts?.givenNames.filter(({ element, name }) => facts.names[element] !== name && !isGlobal(name)) ?? []
  );
}

/** Each element that has no other shared name than those given to it by hand, with one of them. */
export function elementsNamedByHand(facts: Facts): Map<number, string> {
  const given = namesGivenIn(facts).filter(({ element }) => facts.names[element] === undefined);
  return new Map(given.map(({ element, name }) => [element, name]));
}

export function bindGivenNames(memory: ScMemory, records: SourceRecords, changed: Revision[]): BoundBatch {
  const givers = giversByName(records, changed);
  const revisions = [...changed];
  const owners = new Set(changed.map(({ record }) => record.owner));
  const contested = new Set<string>();
  // The list grows while it is read: a file that joins may bring more names with it.
  for (let next = 0; next < revisions.length && givers.size > 0;) {
    const names = revisions.slice(next).flatMap((revision) => namesOf(revision, givers));
    const fresh = [...new Set(names)].filter((name) => !contested.has(name));
    next = revisions.length;
    for (const name of fresh) contested.add(name);
    const claims = [...records.claimsOn(fresh.flatMap((name) => bearersOf(memory, name))).values()].flat();
    for (const record of [
      ...fresh.flatMap((name) => givers.get(name)!),
      ...claims.map((claim) => claim.record),
    ]) {
      if (owners.has(record.owner)) continue;
      owners.add(record.owner);
      revisions.push(standingRevision(record, records.factsOf(record)));
    }
  }
  revisions.sort((a, b) => compareFiles(a.record.file, b.record.file));
  return {
    revisions,
    contested,
    bindings: contested.size > 0 ? bind(memory, revisions, contested) : new Map(),
  };
}

function giversByName(records: SourceRecords, changed: Revision[]): Map<string, SourceRecord[]> {
  const givers = new Map<string, SourceRecord[]>();
  const add = (name: string, record: SourceRecord): void => {
    if (givers.has(name)) givers.get(name)!.push(record);
    else givers.set(name, [record]);
  };
  for (const record of records.notable()) for (const name of record.given) add(name, record);
  for (const { record, facts } of changed) for (const { name } of namesGivenIn(facts)) add(name, record);
  return givers;
}

function namesOf({ record, old, facts }: Revision, among: ReadonlyMap<string, unknown>): string[] {
  const mentioned = (names: Facts['names'] = []): string[] =>
    names.filter((name): name is string => name !== undefined && among.has(name));
  const given = namesGivenIn(facts).map(({ name }) => name);
  return [...record.given, ...given, ...mentioned(old?.facts.names), ...mentioned(facts?.names)];
}

function bind(memory: ScMemory, revisions: Revision[], contested: ReadonlySet<string>): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const taken = new Set([...contested].filter((name) => isNamedOutsideSources(memory, name)));
  for (const revision of revisions) {
    const firstMentions = new Map<string, number>();
    revision.facts?.names.forEach((name, element) => {
      if (name !== undefined && contested.has(name)) firstMentions.set(name, element);
    });
    for (const { name, element, arc } of namesGivenIn(revision.facts)) {
      if (!taken.has(name) && (firstMentions.get(name) ?? Infinity) > arc)
        bindings.set(name, { revision, element });
      taken.add(name);
    }
    for (const name of firstMentions.keys()) taken.add(name);
  }
  return bindings;
}

function isNamedOutsideSources(memory: ScMemory, name: string): boolean {
  const addr = findNamed(memory, name);
  return addr !== 0 && !isSharedOwner(memory.ownerOf(addr)) && memory.ownerOf(addr) !== ORPHAN;
}
