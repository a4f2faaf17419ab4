import type { ScMemory } from './memory.ts';

/** The agents' account of the actions that they have taken and not finished. */
export const JOURNAL_NOTE = 'agents/journal';
/** That account as a restored snapshot had it, until the agents have read it. */
export const RESTORED_JOURNAL_NOTE = 'agents/restored-journal';

function textOf(memory: ScMemory, key: string): string | undefined {
  const bytes = memory.notes.get(key);
  return bytes && new TextDecoder().decode(bytes);
}

export function readJson<T>(memory: ScMemory, key: string): T | undefined {
  const text = textOf(memory, key);
  return text === undefined ? undefined : (JSON.parse(text) as T);
}

export function writeJson(memory: ScMemory, key: string, value: unknown): void {
  memory.notes.set(key, new TextEncoder().encode(JSON.stringify(value)));
}

/** Like `writeJson`, but an unchanged value costs no commit. */
export function updateJson(memory: ScMemory, key: string, value: unknown): void {
  if (textOf(memory, key) !== JSON.stringify(value)) writeJson(memory, key, value);
}
