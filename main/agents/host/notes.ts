import type { ScMemory } from '../../memory/memory.ts';

export function readNote<T>(memory: ScMemory, key: string): T | undefined {
  const bytes = memory.notes.get(key);
  return bytes && (JSON.parse(Buffer.from(bytes).toString()) as T);
}

/** An unchanged value costs no commit. */
export function writeNote(memory: ScMemory, key: string, value: unknown): void {
  const bytes = Buffer.from(JSON.stringify(value));
  const before = memory.notes.get(key);
  if (!before || !bytes.equals(before)) memory.notes.set(key, bytes);
}
