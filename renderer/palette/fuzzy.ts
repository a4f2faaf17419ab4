export interface Match {
  /** Higher is better. */
  score: number;
  /** The indexes of the letters that matched. */
  positions: number[];
}

const WHOLE_PIECE = 100;
const AT_START = 40;
const AT_WORD = 20;
const SEPARATOR = /[\s/_.:-]/;

/** For comparing. It keeps every index, so positions hold for the text as it was. */
export function fold(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ё', 'е').replaceAll('\\', '/');
}

export function wordsOf(query: string): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

function matchPiece(word: string, text: string, from: number): Match | undefined {
  const at = text.indexOf(word, from);
  if (at < 0) return undefined;
  const bonus = at === from ? AT_START : SEPARATOR.test(text[at - 1]) ? AT_WORD : 0;
  return { score: WHOLE_PIECE + bonus, positions: Array.from(word.split(''), (_, offset) => at + offset) };
}

function matchScattered(word: string, text: string, from: number): Match | undefined {
  const positions: number[] = [];
  let gaps = 0;
  for (const letter of word.split('')) {
    const next = (positions.at(-1) ?? from - 1) + 1;
    const at = text.indexOf(letter, next);
    if (at < 0) return undefined;
    if (at > next && !SEPARATOR.test(text[at - 1])) gaps++;
    positions.push(at);
  }
  return { score: -AT_WORD * gaps, positions };
}

/**
 * Finds every word in a folded text: best as a piece of the name, which begins at `nameStart`, then as
 * a piece of the whole, and last as letters scattered over the name. Of equals, the shorter name wins.
 */
export function matchWords(words: string[], text: string, nameStart = 0): Match | undefined {
  const whole: Match = { score: (nameStart - text.length) / 1000, positions: [] };
  for (const word of words) {
    const inName = matchPiece(word, text, nameStart);
    const match = inName ?? matchPiece(word, text, 0) ?? matchScattered(word, text, nameStart);
    if (!match) return undefined;
    whole.score += match.score + (inName ? WHOLE_PIECE : 0);
    whole.positions.push(...match.positions);
  }
  return whole;
}
