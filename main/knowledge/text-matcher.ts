// Finds a word in UTF-8 bytes in any letter case. With no lower-case copy of the texts, there is no index to keep true.

const encoder = new TextEncoder();

/** Russian is mostly typed with "е" for "ё". */
function spellingsOf(character: string): Uint8Array[] {
  const alike = /[её]/i.test(character) ? ['е', 'ё'] : [character];
  const cases = alike.flatMap((letter) => [letter, letter.toLowerCase(), letter.toUpperCase()]);
  return [...new Set(cases)].map((spelling) => encoder.encode(spelling));
}

export class WordMatcher {
  /** For each character, the ways in which it may be written. */
  readonly #characters: Uint8Array[][];
  /** Bit 0 for a byte that may come first, and bit 1 for one that may come second. */
  readonly #openings = new Uint8Array(256);

  constructor(word: string) {
    this.#characters = [...word].map(spellingsOf);
    for (const first of this.#characters[0]) {
      this.#openings[first[0]] |= 1;
      const seconds = first.length > 1 ? [first[1]] : this.#characters[1]?.map((next) => next[0]);
      for (const second of seconds ?? this.#openings.keys()) this.#openings[second] |= 2;
    }
  }

  /** Where the word first begins, or -1. It looks at two bytes first, as half of a Cyrillic text is one byte. */
  find(bytes: Uint8Array, start: number, end: number): number {
    const openings = this.#openings;
    for (let at = start; at < end; at++) {
      if ((openings[bytes[at]] & 1) === 0) continue;
      if (at + 1 < end && (openings[bytes[at + 1]] & 2) === 0) continue;
      if (this.#standsAt(bytes, at, end)) return at;
    }
    return -1;
  }

  #standsAt(bytes: Uint8Array, start: number, end: number): boolean {
    let at = start;
    for (const spellings of this.#characters) {
      const length = lengthOfMatch(spellings, bytes, at);
      if (length === 0 || (at += length) > end) return false;
    }
    return true;
  }
}

function lengthOfMatch(spellings: Uint8Array[], bytes: Uint8Array, at: number): number {
  for (const spelling of spellings) {
    let equal = 0;
    while (equal < spelling.length && spelling[equal] === bytes[at + equal]) equal++;
    if (equal === spelling.length) return equal;
  }
  return 0;
}
