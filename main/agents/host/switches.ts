import { readJson, updateJson } from '../../memory/json-notes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { SwitchedOff } from './options.ts';

const NOTE = 'agents/switch-reasons';

/** Which modules are off. The settings keep only the names, so the reasons are kept in the store. */
export class Switches {
  readonly #memory: ScMemory;
  #off: SwitchedOff[];

  constructor(memory: ScMemory, off: SwitchedOff[]) {
    this.#memory = memory;
    this.#off = readJson<SwitchedOff[]>(memory, NOTE) ?? [];
    this.set(off);
  }

  isOff(name: string): boolean {
    return this.#off.some((each) => each.name === name);
  }

  reasonOf(name: string): Localized | undefined {
    return this.#off.find((each) => each.name === name)?.reason;
  }

  /** The list as it would be with one switch moved. */
  with(name: string, enabled: boolean): SwitchedOff[] {
    const others = this.#off.filter((each) => each.name !== name);
    return enabled ? others : [...others, { name }];
  }

  /** A module that stays off keeps its reason. */
  set(off: SwitchedOff[]): void {
    this.#off = off.map(({ name, reason = this.reasonOf(name) }) => (reason ? { name, reason } : { name }));
  }

  saveReasons(): void {
    const explained = this.#off.filter(({ reason }) => reason);
    updateJson(this.#memory, NOTE, explained);
  }
}
