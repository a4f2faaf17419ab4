// Named elements that no file mentions any more. Each stays for as long as a run-time fact touches it.
import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { readJson, writeJson } from '../memory/json-notes.ts';
import { connectorsOn, GLOBAL_NOTE, identifierPartsOf, isGlobal } from './naming.ts';
import { isRunTimeOwner, ORPHAN } from './owners.ts';

export const ORPHANS_NOTE = 'orphans';

export function readOrphans(memory: ScMemory): Map<ScAddr, string> {
  return new Map(readJson<[ScAddr, string][]>(memory, ORPHANS_NOTE));
}

export function addOrphans(memory: ScMemory, orphans: ReadonlyMap<ScAddr, string>): void {
  if (orphans.size > 0) writeJson(memory, ORPHANS_NOTE, [...new Map([...readOrphans(memory), ...orphans])]);
}

/** Erases those that nothing holds. `pinned` is asked only if there is one to erase. */
export function collectOrphans(memory: ScMemory, pinned: () => ReadonlySet<ScAddr>): void {
  const orphans = readOrphans(memory);
  const count = orphans.size;
  const doomed: ScAddr[] = [];
  let pins: ReadonlySet<ScAddr> | undefined;
  for (const [addr, name] of orphans) {
    if (memory.exists(addr) && memory.ownerOf(addr) === ORPHAN) {
      const identifier = identifierPartsOf(memory, addr);
      if ([addr, ...(identifier ?? [])].some((part) => isTouched(memory, part))) continue;
      if ((pins ??= pinned()).has(addr)) continue;
      doomed.push(addr, identifier?.[0] ?? 0);
      if (isGlobal(name)) memory.notes.delete(GLOBAL_NOTE + name);
    }
    orphans.delete(addr);
  }
  memory.erase(doomed);
  if (orphans.size < count) writeJson(memory, ORPHANS_NOTE, [...orphans]);
}

function isTouched(memory: ScMemory, addr: ScAddr): boolean {
  return connectorsOn(memory, addr).some((connector) => isRunTimeOwner(memory.ownerOf(connector)));
}
