// Finds the files of a batch that give a shared element a type which it cannot have.
import { CORE_KEYNODES } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isConnector, mergeTypes, type ScAddr, type ScType } from '../memory/sc-type.ts';
import { typeConflict } from '../scs/conflicts.ts';
import type { Diagnostic, Place } from '../scs/diagnostic.ts';
import { placeOfType, type Facts } from '../scs/facts.ts';
import type { BoundBatch } from './given-names.ts';
import { isBaseFile } from './location.ts';
import { findNamed } from './naming.ts';
import { isStanding, type Revision } from './revision.ts';
import type { SourceRecord, SourceRecords } from './source-records.ts';

export interface Refusal {
  diagnostics: Diagnostic[];
  blockedBy: string[];
}

/** In `blockedBy`: any file may end the conflict, since any may change what a name given by hand stands for. */
export const ANY_FILE = '*';

interface Typing {
  /** The same for all the names of one element. */
  key: string;
  type: ScType;
  file?: string;
  place(): Place | undefined;
}

interface NewTyping extends Typing {
  name: string;
  place(): Place;
}

/** Of two files that disagree, the one whose type is already in memory wins, and otherwise the first. */
export function findTypeConflicts(
  memory: ScMemory,
  records: SourceRecords,
  batch: BoundBatch,
): Map<Revision, Refusal> {
  const strongest = new Map<string, Typing>();
  const accept = (typing: Typing): void => {
    const known = strongest.get(typing.key);
    if (!known || (known.type !== typing.type && mergeTypes(known.type, typing.type) === typing.type)) {
      strongest.set(typing.key, typing);
    }
  };
  // The built-in ontology gives way to the user's files, and so takes no part.
  const revisions = batch.revisions.filter(({ record }) => !isBaseFile(record.file));
  const typings = revisions.map((revision) => typingsOf(revision, batch));
  outsideTypings(memory, records, batch, typings.flat()).forEach(accept);
  for (const [name, { revision, element }] of batch.bindings) {
    accept(typingOf(revision.facts!, element, name, keyOf(name, batch)));
  }
  revisions.forEach((revision, index) => unchangedOf(revision, typings[index]).forEach(accept));

  const refusals = new Map<Revision, Refusal>();
  revisions.forEach((revision, index) => {
    const refusal: Refusal = { diagnostics: [], blockedBy: [] };
    for (const typing of isStanding(revision) ? [] : typings[index]) {
      const first = strongest.get(typing.key);
      if (!first || mergeTypes(first.type, typing.type) !== undefined) continue;
      const second = { type: typing.type, place: typing.place() };
      refusal.diagnostics.push(typeConflict(typing.name, second, { type: first.type, place: first.place() }));
      if (batch.contested.size > 0) refusal.blockedBy.push(ANY_FILE);
      if (first.file !== undefined) refusal.blockedBy.push(first.file);
    }
    if (refusal.diagnostics.length > 0) refusals.set(revision, refusal);
    else typings[index].forEach(accept);
  });
  return refusals;
}

function keyOf(name: string, batch: BoundBatch): string {
  const binding = batch.bindings.get(name);
  if (!binding) return name;
  const ownName = binding.revision.facts!.names[binding.element];
  return ownName === undefined
    ? `#${binding.revision.record.owner}:${binding.element}`
    : keyOf(ownName, batch);
}

function typingOf(facts: Facts, element: number, name: string, key: string): NewTyping {
  return {
    key,
    name,
    type: facts.types[element],
    file: facts.file,
    place: () => placeOfType(facts, element),
  };
}

function typingsOf({ facts }: Revision, batch: BoundBatch): NewTyping[] {
  const typings: NewTyping[] = [];
  for (const element of facts?.typedAt.keys() ?? []) {
    const name = facts!.names[element];
    if (name !== undefined) typings.push(typingOf(facts!, element, name, keyOf(name, batch)));
  }
  return typings;
}

/** The types that the last good facts give too. They hold whether or not the file is refused. */
function unchangedOf({ old }: Revision, typings: NewTyping[]): NewTyping[] {
  if (!old) return [];
  const { names, types, typedAt } = old.facts;
  const before = new Map([...typedAt.keys()].map((element) => [names[element], types[element]]));
  return typings.filter(({ name, type }) => before.get(name) === type);
}

/** What the core and the files outside the batch say, where the type in memory hints at a conflict. */
function outsideTypings(
  memory: ScMemory,
  records: SourceRecords,
  batch: BoundBatch,
  typings: Typing[],
): Typing[] {
  const suspects = new Map<ScAddr, string>();
  for (const { key, type } of typings) {
    const addr = findNamed(memory, key);
    if (addr !== 0 && mergeTypes(memory.typeOf(addr), type) === undefined) suspects.set(addr, key);
  }
  const inBatch = new Set(batch.revisions.map(({ record }) => record.owner));
  const found: Typing[] = [];
  for (const [addr, claims] of records.claimsOn(suspects.keys())) {
    const key = suspects.get(addr)!;
    const fixed = isConnector(memory.typeOf(addr)) ? memory.typeOf(addr) : CORE_KEYNODES[addr - 1]?.type;
    if (fixed !== undefined) found.push({ key, type: fixed, place: () => undefined });
    for (const { record, type } of claims) {
      if (type === 0 || inBatch.has(record.owner) || isBaseFile(record.file)) continue;
      found.push({ key, type, file: record.file, place: () => storedPlaceOfType(records, record, addr) });
    }
  }
  return found;
}

function storedPlaceOfType(records: SourceRecords, record: SourceRecord, addr: ScAddr): Place {
  const { facts, addrs } = records.factsOf(record)!;
  return placeOfType(facts, addrs.indexOf(addr));
}
