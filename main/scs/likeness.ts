/** The characters of a text as a set of 32 bits. One edit changes at most two of them. */
export function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) letters |= 1 << (text.charCodeAt(at) & 31);
  return letters;
}

/** A quick test that rules out nearly all pairs of names before `editDistance` is asked. */
export function mayBeWithin(edits: number, letters: number, otherLetters: number): boolean {
  let differing = letters ^ otherLetters;
  for (let allowed = 2 * edits; allowed > 0; allowed--) differing &= differing - 1;
  return differing === 0;
}

/** Insertions, deletions, replacements and swaps of neighbours; `limit + 1` for anything beyond the limit. */
export function editDistance(one: string, other: string, limit: number): number {
  if (Math.abs(one.length - other.length) > limit) return limit + 1;
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  if (same === one.length || same === other.length) return Math.abs(one.length - other.length);
  if (limit === 0) return 1;
  const without = (ofOne: number, ofOther: number): number =>
    1 + editDistance(one.slice(same + ofOne), other.slice(same + ofOther), limit - 1);
  const isSwap = one[same] === other[same + 1] && one[same + 1] === other[same];
  return Math.min(without(1, 1), without(1, 0), without(0, 1), isSwap ? without(2, 2) : limit + 1);
}
