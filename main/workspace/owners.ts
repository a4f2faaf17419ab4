// What the owner column of memory means. These numbers are stored, so they must stay as they are.
import type { ScMemory } from '../memory/memory.ts';
import { Owner } from '../memory/owner.ts';
import { readJson, writeJson } from '../memory/json-notes.ts';

/** What belongs to no single file: shared names, their identifiers, and the `binary_*` arcs of links. */
export const SOURCES = Owner.FirstFree;
/** The same, where only the built-in ontology states it. */
export const BASE = Owner.FirstFree + 1;
/** A shared name that no file mentions any more. */
export const ORPHAN = Owner.FirstFree + 2;
const FIRST_MODULE = 16;
export const FIRST_FILE = 1 << 16;

const MODULES_NOTE = 'modules';

export const isFileOwner = (owner: number): boolean => owner >= FIRST_FILE;
export const isModuleOwner = (owner: number): boolean => owner >= FIRST_MODULE && owner < FIRST_FILE;
export const isSharedOwner = (owner: number): boolean => owner === SOURCES || owner === BASE;
/** Made by an agent, a client or a module. */
export const isRunTimeOwner = (owner: number): boolean => owner === Owner.RunTime || isModuleOwner(owner);

function moduleNames(memory: ScMemory): string[] {
  return readJson<string[]>(memory, MODULES_NOTE) ?? [];
}

export function ownerOfModule(memory: ScMemory, name: string): number {
  const names = moduleNames(memory);
  if (!names.includes(name)) {
    names.push(name);
    writeJson(memory, MODULES_NOTE, names);
  }
  return FIRST_MODULE + names.indexOf(name);
}

export function moduleOfOwner(memory: ScMemory, owner: number): string | undefined {
  return moduleNames(memory)[owner - FIRST_MODULE];
}
