// Takes memory back to what the sources state.
import { CORE_KEYNODES, Keynodes } from '../memory/keynodes.ts';
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { isConnector, ScType, type ScAddr } from '../memory/sc-type.ts';
import { repairFiles } from './batch.ts';
import { namedElements } from './naming.ts';
import { collectOrphans } from './orphans.ts';
import { isModuleOwner, isSharedOwner, ORPHAN } from './owners.ts';
import { ADOPTED_NOTE, SharedElements, withParts } from './shared-elements.ts';
import type { SourceRecord, SourceRecords } from './source-records.ts';

/** How many elements' facts are decoded at a time. */
const GROUP_ELEMENTS = 100_000;

export function elementsWhere(memory: ScMemory, test: (addr: ScAddr) => boolean): ScAddr[] {
  const found: ScAddr[] = [];
  for (const addr of memory.elements()) if (test(addr)) found.push(addr);
  return found;
}

/** What the running modules have written stays through a reset or a restore, and so must its ends. */
export function withEndsOfModuleFacts(memory: ScMemory, pinned: ReadonlySet<ScAddr>): Set<ScAddr> {
  const all = new Set(pinned);
  const { types, owners, sources, targets, nextAddr } = memory.graph;
  for (let addr = 1; addr < nextAddr; addr++) {
    if (isModuleOwner(owners[addr]) && isConnector(types[addr])) all.add(sources[addr]).add(targets[addr]);
  }
  return all;
}

/** Call it within a commit of the records. Pinned keynodes stay, with nothing but their names. */
export function resetToSources(memory: ScMemory, records: SourceRecords, pinned: ReadonlySet<ScAddr>): void {
  // First, so that a name which an agent erased and made again is taken over where it is now.
  for (const group of groupsOf(records.all().filter(({ size }) => size > 0)))
    repairFiles(memory, records, group);
  for (const key of memory.notes.keys(ADOPTED_NOTE)) memory.notes.delete(key);
  const core = new SharedElements(memory, records);
  for (const { name } of CORE_KEYNODES) core.review(Keynodes[name], { name, type: true, content: false });
  core.settle(true);

  const staying = findStaying(memory, records, pinned);
  memory.erase(elementsWhere(memory, (addr) => !staying[addr] && isDisposable(memory, addr)));
  collectOrphans(memory, () => pinned);
}

/** 1 for each named element that a file mentions or that is pinned, and for its parts. */
function findStaying(memory: ScMemory, records: SourceRecords, pinned: ReadonlySet<ScAddr>): Uint8Array {
  const staying = new Uint8Array(memory.graph.nextAddr);
  for (const { claims } of records.all()) {
    for (let at = 0; at < claims.length; at += 2) staying[claims[at]] = 1;
  }
  for (const [addr, name] of namedElements(memory)) {
    const isHeld = pinned.has(addr) || (staying[addr] && isSharedOwner(memory.ownerOf(addr)));
    if (isHeld) for (const part of withParts(memory, addr, name)) staying[part] = 1;
  }
  return staying;
}

/** Besides what was made at run time, the identifiers of elements that agents have erased are left lying about. */
function isDisposable(memory: ScMemory, addr: ScAddr): boolean {
  const owner = memory.ownerOf(addr);
  if (owner === Owner.RunTime || owner === ORPHAN) return true;
  return isSharedOwner(owner) && memory.typeOf(addr) !== ScType.ConstTempPosArc;
}

function* groupsOf(records: SourceRecord[]): Generator<SourceRecord[]> {
  let group: SourceRecord[] = [];
  let elements = 0;
  for (const record of records) {
    group.push(record);
    elements += record.size;
    if (elements < GROUP_ELEMENTS) continue;
    yield group;
    group = [];
    elements = 0;
  }
  yield group;
}
