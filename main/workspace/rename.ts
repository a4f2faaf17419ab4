import type { ScMemory } from '../memory/memory.ts';
import { constancyOfName } from '../scs/vocabulary.ts';
import { writeJson } from '../memory/json-notes.ts';
import { findNamed, GLOBAL_NOTE, identifierPartsOf, isGlobal } from './naming.ts';
import { isSharedOwner } from './owners.ts';
import type { SourceRecords } from './source-records.ts';

/**
 * Gives a source's element another name, in memory and in the last good facts of its files, so that their new
 * text finds it and its facts where they are. Returns those files, which have to be compiled again.
 * Where the new name stands for another element or another sort of element, it is left to an ordinary save.
 */
export function renameElement(memory: ScMemory, records: SourceRecords, from: string, to: string): string[] {
  const addr = findNamed(memory, from);
  if (addr === 0 || !isSharedOwner(memory.ownerOf(addr)) || findNamed(memory, to) !== 0) return [];
  if (isGlobal(from) !== isGlobal(to) || constancyOfName(from) !== constancyOfName(to)) return [];
  if (isGlobal(from)) {
    memory.notes.delete(GLOBAL_NOTE + from);
    writeJson(memory, GLOBAL_NOTE + to, addr);
  } else {
    memory.setContent(identifierPartsOf(memory, addr)![0], to);
  }
  const claimants = new Set(
    records
      .claimsOn([addr])
      .get(addr)!
      .map(({ record }) => record),
  );
  for (const record of claimants) {
    const { facts, addrs } = records.factsOf(record)!;
    const names = facts.names.map((name) => (name === from ? to : name));
    records.putFacts(record.owner, { facts: { ...facts, names }, addrs });
    records.put({ ...record, version: 0 });
  }
  return [...claimants].map(({ file }) => file);
}
