import type { SearchResult } from '../../memory/template-search.ts';

const [OPEN, CLOSE, COMMA, ZERO] = Buffer.from('[],0');
const MOST_DIGITS = 10;

/**
 * The rows as a JSON list of lists. The digits go straight into bytes: `JSON.stringify` would need
 * an array made for each row.
 */
export function rowsJson({ addrs, count, width }: SearchResult): string {
  if (count === 0) return '[]';
  const bytes = Buffer.allocUnsafe(addrs.length * (MOST_DIGITS + 1) + count * 2 + 1);
  // Backwards, because that is the order in which division gives the digits.
  let at = bytes.length;
  for (let row = count - 1; row >= 0; row--) {
    bytes[--at] = row === count - 1 ? CLOSE : COMMA;
    bytes[--at] = CLOSE;
    for (let column = width - 1; column >= 0; column--) {
      let rest = addrs[row * width + column];
      do {
        const tens = (rest / 10) | 0;
        bytes[--at] = ZERO + rest - tens * 10;
        rest = tens;
      } while (rest > 0);
      bytes[--at] = column === 0 ? OPEN : COMMA;
    }
  }
  bytes[--at] = OPEN;
  return bytes.toString('latin1', at);
}
