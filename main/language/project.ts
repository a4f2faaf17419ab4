import type { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import type { Source } from './answers.ts';

export interface Mentioning {
  /** Those that give the element a type or content come first. */
  files: string[];
  moreFiles: number;
  /** The product itself knows the element by its name. */
  builtIn: boolean;
}

/** What the language service needs to know of the files around a text. */
export interface Project {
  readonly memory: ScMemory;
  /** The element that a system or `.global` name stands for, or 0. */
  elementOf(name: string): ScAddr;
  savedText(file: string): string | undefined;
  /** The files whose last good facts state or mention an element. */
  filesMentioning(addr: ScAddr, maxFiles: number): Mentioning;
  /** Whether anything but this file knows the element: another file, the product, an agent or a client. */
  isKnownBeyond(file: string, addr: ScAddr): boolean;
  /** Memory does not know what these say now. */
  filesWithErrors(): string[];
  /** What the file would be told if this text were saved. Memory is left as it was. */
  check(source: Source): Diagnostic[];
}
