// Reads and compiles sources, and tells later whether what was read has changed.
import { hash } from 'node:crypto';
import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { codeOf } from '../memory/errors.ts';
import { compileSource } from '../scs/compile-source.ts';
import { decode } from '../scs/encoding.ts';
import type { Facts } from '../scs/facts.ts';
import { LIMITS } from '../scs/limits.ts';
import { isMissing, unreadable } from './errors.ts';
import type { StoredContent } from './linked-content.ts';
import { fileOf, pathOf } from './location.ts';

/** Raise it when the same text comes to give other facts or diagnostics: all sources are then compiled again. */
export const COMPILER_VERSION = 1;

/** A file that a compilation read: the source itself, or one that it includes or links. */
export interface Input {
  file: string;
  /** Size, times and inode. While they stay, the file need not be read. Empty if they cannot be trusted. */
  stamp: string;
  hash: string;
}

export interface Compilation {
  facts: Facts;
  /** The source comes first. */
  inputs: Input[];
}

interface Reading {
  input: Input;
  bytes?: Uint8Array;
  failure?: unknown;
}

const MISSING = 'missing';
const UNTRUSTED = '';

/** How long after a write another one may get the same time: a tick of the kernel, or two seconds on FAT. */
const FINE_CLOCK_MS = 30;
const COARSE_CLOCK_MS = 2100;

const HASH_OF_NOTHING = hash('sha1', '', 'base64');

/** Whether the file was empty or missing. */
export function isBlank(input: Input): boolean {
  return input.hash === HASH_OF_NOTHING || input.stamp === MISSING;
}

/** A folder that takes the place of another leaves the times of its files alone, and only the inode tells them apart. */
function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${Math.trunc(mtimeMs)} ${Math.trunc(ctimeMs)} ${ino}`;
}

function isTooFresh({ mtimeMs, ctimeMs }: Stats): boolean {
  const tick = mtimeMs % 1000 === 0 && ctimeMs % 1000 === 0 ? COARSE_CLOCK_MS : FINE_CLOCK_MS;
  return Math.abs(Date.now() - Math.max(mtimeMs, ctimeMs)) < tick;
}

/** Reads one byte beyond the limit at most, which is enough for the compiler to refuse the file. */
function readLimited(path: string): { bytes: Uint8Array; stats: Stats } {
  // Without O_NONBLOCK, a link to a named pipe would hang the engine.
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('it is not a plain file');
    const buffer = Buffer.allocUnsafe(Math.min(stats.size, LIMITS.fileBytes + 1));
    let length = 0;
    for (let count = -1; count !== 0 && length < buffer.length; length += count) {
      count = readSync(descriptor, buffer, length, buffer.length - length, length);
    }
    return { bytes: buffer.subarray(0, length), stats };
  } finally {
    closeSync(descriptor);
  }
}

export class SourceReader {
  /** Unsaved text that stands in for files. */
  readonly overlays = new Map<string, string>();
  private readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  bytesOf(file: string): Uint8Array | undefined {
    return this.read(file).bytes;
  }

  textOf(file: string): string | undefined {
    const bytes = this.bytesOf(file);
    return this.overlays.get(file) ?? (bytes && decode(bytes, file).text);
  }

  withOverlay<T>(file: string, text: string, work: () => T): T {
    const before = this.overlays.get(file);
    this.overlays.set(file, text);
    try {
      return work();
    } finally {
      if (before === undefined) this.overlays.delete(file);
      else this.overlays.set(file, before);
    }
  }

  compile(file: string): Compilation {
    const { input, bytes, failure } = this.read(file);
    const inputs = [input];
    const linked = new Map<unknown, Input>();
    const facts = compileSource(bytes ?? new Uint8Array(), file, (path) => {
      const reading = this.read(path);
      if (!inputs.some((known) => known.file === path)) inputs.push(...this.withLinkTarget(reading.input));
      if (!reading.bytes && !isMissing(reading.failure)) throw reading.failure;
      linked.set(reading.bytes, reading.input);
      return reading.bytes;
    });
    if (linked.size > 0) {
      const contents: (StoredContent | undefined)[] = facts.contents;
      for (const content of contents)
        if (content && linked.has(content.value)) content.linked = linked.get(content.value);
    }
    if (!bytes) facts.diagnostics = [unreadable(file, failure)];
    return { facts, inputs };
  }

  /** The same inputs if nothing moved, ones with new stamps if only the times did, nothing if bytes changed. */
  recheck(inputs: Input[]): Input[] | undefined {
    if (inputs.every(({ file, stamp }) => stamp !== UNTRUSTED && stamp === this.stampNow(file)))
      return inputs;
    const current = inputs.map(({ file }) => this.read(file).input);
    if (current.some((input, index) => input.hash !== inputs[index].hash)) return undefined;
    return current.every((input, index) => input.stamp === inputs[index].stamp) ? inputs : current;
  }

  /** A change to what a symbolic link stands for is told under that file's own name. */
  private withLinkTarget(input: Input): Input[] {
    const path = pathOf(this.root, input.file);
    try {
      if (lstatSync(path).isSymbolicLink())
        return [input, { ...input, file: fileOf(this.root, realpathSync(path)) }];
    } catch {
      // It is missing, and its reading has said so.
    }
    return [input];
  }

  private stampNow(file: string): string {
    if (this.overlays.has(file)) return UNTRUSTED;
    try {
      const stats = statSync(pathOf(this.root, file), { throwIfNoEntry: false });
      return stats ? stampOf(stats) : MISSING;
    } catch {
      return UNTRUSTED;
    }
  }

  private read(file: string): Reading {
    const overlay = this.overlays.get(file);
    if (overlay !== undefined) {
      // The mark says that this is UTF-8, whatever encoding the text of a drawing declares.
      const bytes = Buffer.from(`\uFEFF${overlay}`);
      return { bytes, input: { file, stamp: UNTRUSTED, hash: hash('sha1', bytes, 'base64') } };
    }
    try {
      const { bytes, stats } = readLimited(pathOf(this.root, file));
      const stamp = isTooFresh(stats) ? UNTRUSTED : stampOf(stats);
      return { bytes, input: { file, stamp, hash: hash('sha1', bytes, 'base64') } };
    } catch (failure) {
      const stamp = isMissing(failure) ? MISSING : UNTRUSTED;
      return { failure, input: { file, stamp, hash: codeOf(failure) || 'unreadable' } };
    }
  }
}
