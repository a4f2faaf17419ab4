import type { ScMemory } from '../memory/memory.ts';

export function readJson<T>(memory: ScMemory, key: string): T | undefined {
  const bytes = memory.notes.get(key);
  return bytes && (JSON.parse(new TextDecoder().decode(bytes)) as T);
}

export function writeJson(memory: ScMemory, key: string, value: unknown): void {
  memory.notes.set(key, Buffer.from(JSON.stringify(value)));
}
