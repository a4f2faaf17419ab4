import { createHash } from 'node:crypto';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { decode, encode, unencodable, type Encoding } from '../../scs/encoding.ts';
import { writeAtomically } from '../../workspace/atomic-write.ts';
import type { FileContents } from '../api/files.ts';
import { exists, type Reach } from './reach.ts';
import { onFile, refusal } from './refusals.ts';

const MOST_BYTES = 32 * 1024 * 1024;
const MOST_LETTERS_NAMED = 8;
const UTF_8: Encoding = { name: 'utf-8', bom: false };

export const ENCODING_NAME = /^(utf-(8|16le|16be)( bom)?|windows-125\d|koi8-[ru]|ibm866|iso-8859-\d+)$/;

export function versionOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 32);
}

const nameOf = ({ name, bom }: Encoding): string => (bom ? `${name} bom` : name);
const encodingNamed = (name: string): Encoding => ({ name: name.split(' ')[0], bom: name.endsWith(' bom') });

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function encodeText(text: string, encoding: Encoding): Uint8Array {
  const lost = unencodable(text, encoding);
  if (lost.length > 0) throw refusal('unencodable', lost.slice(0, MOST_LETTERS_NAMED).join(' '));
  return encode(text, encoding);
}

/** Reads and writes the files within reach. Every write says which version it replaces. */
export class TextFiles {
  readonly #reach: Reach;

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  readBytes(file: string): Buffer {
    const path = this.#reach.toRead(file);
    return onFile(file, () => {
      const stats = statSync(path);
      // Reading a pipe or a device might never end.
      if (!stats.isFile()) throw refusal('not-a-file', file);
      if (stats.size > MOST_BYTES) throw refusal('too-large', file);
      return readFileSync(path);
    });
  }

  read(file: string): FileContents {
    const bytes = this.readBytes(file);
    const { text, encoding } = decode(bytes, file);
    if (text.includes('\0')) throw refusal('binary', file);
    return { text, encoding: nameOf(encoding), version: versionOf(bytes), readOnly: this.isReadOnly(file) };
  }

  isReadOnly(file: string): boolean {
    const path = this.#reach.toRead(file);
    return this.#reach.isBuiltIn(path) || !isWritable(path);
  }

  write(file: string, text: string, version: string | null, encoding?: string): string {
    return this.replace(file, version, (old) => {
      if (encoding) return encodeText(text, encodingNamed(encoding));
      return encodeText(text, old ? decode(old, file).encoding : UTF_8);
    });
  }

  /** Writes what `change` makes of the old bytes, if they are of this version. Returns the new version. */
  replace(file: string, version: string | null, change: (old: Buffer | undefined) => Uint8Array): string {
    const path = this.#reach.toWrite(file);
    const old = exists(path) ? this.readBytes(file) : undefined;
    if ((old ? versionOf(old) : null) !== version) throw refusal('stale', file);
    const bytes = change(old);
    writeAtomically(path, bytes);
    return versionOf(bytes);
  }
}
