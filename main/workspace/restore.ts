// Makes memory equal to a snapshot, in place: whatever both hold keeps the address that it has now.
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { isConnector, isLink, isNode, ScType, type ScAddr } from '../memory/sc-type.ts';
import { JOURNAL_NOTE, readJson, RESTORED_JOURNAL_NOTE, writeJson } from '../memory/json-notes.ts';
import { findNamed, GLOBAL_NOTE, identifierPartsOf, namedElements } from './naming.ts';
import { addOrphans, collectOrphans, ORPHANS_NOTE, readOrphans } from './orphans.ts';
import { isFileOwner, isModuleOwner, isSharedOwner, ORPHAN } from './owners.ts';
import { elementsWhere } from './reset.ts';
import { ADOPTED_NOTE, handOver, withParts } from './shared-elements.ts';
import type { SourceRecords } from './source-records.ts';

/**
 * Call it within a commit of the records, and sync afterwards: the sources may have changed since the snapshot.
 * What the running modules have written stays, and so do pinned keynodes.
 */
export function restoreSnapshot(
  memory: ScMemory,
  records: SourceRecords,
  snapshot: ScMemory,
  pinned: ReadonlySet<ScAddr>,
): void {
  new Restoration(memory, snapshot).run(records, pinned);
}

class Restoration {
  private readonly memory: ScMemory;
  private readonly snapshot: ScMemory;
  /** For each address of the snapshot, the one in memory, or 0 while there is none. */
  private readonly moved: Int32Array;
  /** 1 for each address of memory that is spoken for. */
  private readonly taken: Uint8Array;
  /** 1 for each element of the snapshot that is restored. */
  private readonly wanted: Uint8Array;

  constructor(memory: ScMemory, snapshot: ScMemory) {
    this.memory = memory;
    this.snapshot = snapshot;
    this.moved = new Int32Array(snapshot.graph.nextAddr);
    this.taken = new Uint8Array(memory.graph.nextAddr);
    this.wanted = findWanted(snapshot);
  }

  run(records: SourceRecords, pinned: ReadonlySet<ScAddr>): void {
    const { memory, snapshot, taken } = this;
    this.pairNames();
    const orphans = this.keepOtherNames(pinned);
    for (const addr of snapshot.elements()) if (this.wanted[addr]) this.pairAddress(addr);
    memory.erase(elementsWhere(memory, (addr) => !taken[addr] && !isModuleOwner(memory.ownerOf(addr))));
    for (const addr of snapshot.elements()) if (this.wanted[addr]) this.copy(addr);
    const inputsBefore = describeInputs(records);
    this.copyRecords(records);
    this.copyNotes();
    const held = new Set([...pinned, ...readOrphans(memory).keys()]);
    addOrphans(memory, orphans);
    // With the same sources, no sync will claim the new orphans.
    if (describeInputs(records) === inputsBefore) collectOrphans(memory, () => held);
  }

  private pair(addr: ScAddr, present: ScAddr): void {
    this.moved[addr] = present;
    this.taken[present] = 1;
  }

  private pairNames(): void {
    const { memory, snapshot } = this;
    const isFreeNode = (within: ScMemory, addr: ScAddr): boolean =>
      isNode(within.typeOf(addr)) && !isFileOwner(within.ownerOf(addr));
    for (const [addr, name] of namedElements(snapshot)) {
      const present = findNamed(memory, name);
      if (!this.wanted[addr] || this.moved[addr] || this.taken[present]) continue;
      if (!isFreeNode(snapshot, addr) || !isFreeNode(memory, present)) continue;
      this.pair(addr, present);
      const presentParts = identifierPartsOf(memory, present)!;
      identifierPartsOf(snapshot, addr)!.forEach((part, index) => this.pair(part, presentParts[index]));
    }
  }

  /** A name that the sources gained after the snapshot waits, as an orphan, for the sync to claim it again. */
  private keepOtherNames(pinned: ReadonlySet<ScAddr>): Map<ScAddr, string> {
    const { memory, taken } = this;
    const orphans = new Map<ScAddr, string>();
    for (const [addr, name] of namedElements(memory)) {
      const owner = memory.ownerOf(addr);
      const isFromSources = isSharedOwner(owner) || owner === ORPHAN;
      if (taken[addr] || !isNode(memory.typeOf(addr)) || isFileOwner(owner)) continue;
      if (!isFromSources && !pinned.has(addr)) continue;
      for (const part of withParts(memory, addr, name)) taken[part] = 1;
      if (!isFromSources) continue;
      handOver(memory, addr, name, ORPHAN);
      orphans.set(addr, name);
    }
    return orphans;
  }

  /** An element takes its old address if that is free, or holds an element that can stand for it. */
  private pairAddress(addr: ScAddr): void {
    const { memory, snapshot, moved } = this;
    if (moved[addr] || this.taken[addr] !== 0) return;
    const source = moved[snapshot.sourceOf(addr)];
    const target = moved[snapshot.targetOf(addr)];
    if (isConnector(snapshot.typeOf(addr)) && ![source, target].every((end) => end > 0 && end < addr)) return;
    if (memory.exists(addr)) {
      if (memory.sourceOf(addr) !== source || memory.targetOf(addr) !== target) return;
      if (isModuleOwner(memory.ownerOf(addr)) && !isModuleOwner(snapshot.ownerOf(addr))) return;
    }
    this.pair(addr, addr);
  }

  private copy(addr: ScAddr): void {
    const { memory, snapshot, moved } = this;
    const type = snapshot.typeOf(addr);
    const owner = snapshot.ownerOf(addr);
    const content = isLink(type) ? snapshot.contents.bytesOf(addr) : undefined;
    const present = (moved[addr] ||= memory.graph.nextAddr);
    if (!memory.exists(present)) {
      const [source, target] = [moved[snapshot.sourceOf(addr)], moved[snapshot.targetOf(addr)]];
      return memory.revive({ addr: present, type, source, target, owner, content });
    }
    memory.setType(present, type);
    memory.setOwner(present, owner);
    if (content && owner !== Owner.Core && !content.equals(memory.contents.bytesOf(present))) {
      memory.setContent(present, content);
    }
  }

  /** An address that is dead in the snapshot stands for a source fact that an agent erased. It must stay dead. */
  private translate(addr: ScAddr): ScAddr {
    const { memory, moved } = this;
    if (moved[addr]) return moved[addr];
    const isDeadForGood = addr < this.taken.length && !memory.exists(addr);
    moved[addr] = isDeadForGood ? addr : memory.generateNode(ScType.ConstNode);
    memory.erase(moved[addr]);
    return moved[addr];
  }

  private copyRecords(records: SourceRecords): void {
    const saved = records.in(this.snapshot);
    for (const record of records.all()) records.delete(record);
    for (const record of saved.all()) {
      const claims = record.claims.map((value, at) => (at % 2 === 0 ? this.translate(value) : value));
      records.put({ ...record, claims });
      const built = saved.factsOf(record);
      if (built)
        records.putFacts(record.owner, { ...built, addrs: built.addrs.map((addr) => this.translate(addr)) });
    }
  }

  private copyNotes(): void {
    const { memory, snapshot } = this;
    for (const prefix of [GLOBAL_NOTE, ADOPTED_NOTE, ORPHANS_NOTE]) {
      for (const key of memory.notes.keys(prefix)) memory.notes.delete(key);
    }
    const journal = snapshot.notes.get(JOURNAL_NOTE);
    if (journal) memory.notes.set(RESTORED_JOURNAL_NOTE, journal);
    for (const key of snapshot.notes.keys(GLOBAL_NOTE)) {
      writeJson(memory, key, this.translate(readJson<ScAddr>(snapshot, key)!));
    }
    for (const key of snapshot.notes.keys(ADOPTED_NOTE)) {
      memory.notes.set(
        ADOPTED_NOTE + this.translate(Number(key.slice(ADOPTED_NOTE.length))),
        snapshot.notes.get(key)!,
      );
    }
    addOrphans(
      memory,
      new Map([...readOrphans(snapshot)].map(([addr, name]) => [this.translate(addr), name])),
    );
  }
}

function describeInputs(records: SourceRecords): string {
  return records
    .all()
    .flatMap(({ inputs }) => inputs.map(({ file, hash }) => `${file} ${hash}`))
    .sort()
    .join();
}

/** The modules that ran then wrote their own facts. Those are restored only where other facts hang on them. */
function findWanted(snapshot: ScMemory): Uint8Array {
  const { types, owners, sources, targets, nextAddr } = snapshot.graph;
  const wanted = new Uint8Array(nextAddr);
  for (let addr = nextAddr - 1; addr > 0; addr--) {
    if (types[addr] === 0) continue;
    if (!isModuleOwner(owners[addr])) wanted[addr] = 1;
    else if (wanted[addr]) for (const part of identifierPartsOf(snapshot, addr) ?? []) wanted[part] = 1;
    if (wanted[addr] && isConnector(types[addr])) wanted[sources[addr]] = wanted[targets[addr]] = 1;
  }
  return wanted;
}
