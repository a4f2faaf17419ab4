// Pictures and other linked files are most of a base's bytes. Memory holds them already, so the stored facts
// only name them, and read them again on the rare occasion that a link has to be put back.
import type { LinkContent } from '../scs/facts.ts';

export interface LinkedFile {
  file: string;
  hash: string;
}

export interface StoredContent extends LinkContent {
  linked?: LinkedFile;
}

/** A file that cannot be read is empty, as it is to the compiler. */
export type LinkedFileReader = (file: string) => Uint8Array;

export function contentOfLinkedFile(
  rest: Omit<LinkContent, 'value'>,
  linked: LinkedFile,
  read: LinkedFileReader,
): StoredContent {
  let bytes: Uint8Array | undefined;
  return {
    ...rest,
    linked,
    get value(): Uint8Array {
      return (bytes ??= read(linked.file));
    },
  };
}
