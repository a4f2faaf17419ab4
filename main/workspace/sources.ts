// The sources as they are on disk and as memory holds them, and which of them a change concerns.
import { isAbsolute } from 'node:path';
import type { ScMemory } from '../memory/memory.ts';
import { fileOf, pathOf, type Location } from './location.ts';
import { SourceList } from './source-list.ts';
import { SourceReader } from './source-reader.ts';
import { SourceRecords } from './source-records.ts';
import { ANY_FILE } from './type-conflicts.ts';

export interface Sources {
  root: string;
  memory: ScMemory;
  records: SourceRecords;
  list: SourceList;
  reader: SourceReader;
}

export function openSources(location: Location, memory: ScMemory, bare: boolean): Sources {
  const { root } = location;
  const reader = new SourceReader(root);
  const records = new SourceRecords(memory, (file) => reader.bytesOf(file) ?? new Uint8Array());
  return { root, memory, records, reader, list: new SourceList(location, bare, reader.overlays) };
}

/** The sources that are, include or link to one of these files, or something in one of these folders. */
export function sourcesReading({ root, records, list }: Sources, files: readonly string[]): Set<string> {
  const changed = new Set(files);
  const readers = new Set(files.map((file) => list.discovery.linked.get(pathOf(root, file)) ?? file));
  const isChanged = (input: string): boolean => {
    const file = isAbsolute(input) ? fileOf(root, input) : input;
    for (let end = file.length; end > 0; end = file.lastIndexOf('/', end - 1)) {
      if (changed.has(file.slice(0, end))) return true;
    }
    return false;
  };
  for (const { file, inputs } of records.notable()) {
    for (let index = 1; index < inputs.length; index++) if (isChanged(inputs[index].file)) readers.add(file);
  }
  return readers;
}

/** These files, and the refused ones that a change to them may let through. */
export function withBlocked(records: SourceRecords, files: Iterable<string>): Set<string> {
  const all = new Set(files);
  const blocked = records.notable().filter(({ blockedBy }) => blockedBy.length > 0);
  for (let size = 0; size < all.size;) {
    size = all.size;
    for (const { file, blockedBy } of blocked) {
      if (blockedBy.some((other) => other === ANY_FILE || all.has(other))) all.add(file);
    }
  }
  return all;
}
