import { widened } from './columns.ts';
import type { ScAddr } from './sc-type.ts';

/**
 * For each element, the connectors that have it at one given end, in ascending (so oldest first) order.
 * Walk them with `for (let c = first[element]; c !== 0; c = next[c])`.
 *
 * The `previous` of a first connector is the last one, which makes appending constant-time. A removed
 * connector keeps its `next`, so a walk that stands on it can go on, and an undo finds its place at once.
 */
export class ConnectorLists {
  first = new Int32Array(0);
  next = new Int32Array(0);
  previous = new Int32Array(0);
  degree = new Int32Array(0);

  widen(capacity: number): void {
    this.first = widened(this.first, capacity);
    this.next = widened(this.next, capacity);
    this.previous = widened(this.previous, capacity);
    this.degree = widened(this.degree, capacity);
  }

  append(element: ScAddr, connector: ScAddr): void {
    const head = this.first[element];
    this.next[connector] = 0;
    this.degree[element]++;
    if (head === 0) {
      this.first[element] = this.previous[connector] = connector;
      return;
    }
    const last = this.previous[head];
    this.next[last] = connector;
    this.previous[connector] = last;
    this.previous[head] = connector;
  }

  remove(element: ScAddr, connector: ScAddr): void {
    const head = this.first[element];
    const before = this.previous[connector];
    const after = this.next[connector];
    if (connector === head) this.first[element] = after;
    else this.next[before] = after;
    this.previous[after === 0 ? head : after] = before;
    this.previous[connector] = 0;
    this.degree[element]--;
  }

  /** Puts a removed connector back in its place. */
  reinsert(element: ScAddr, connector: ScAddr): void {
    const { first, next, previous } = this;
    const head = first[element];
    if (head === 0 || previous[head] < connector) return this.append(element, connector);

    let after = next[connector];
    while (after !== 0 && previous[after] === 0) after = next[after];
    if (after === 0) after = previous[head];
    while (after !== head && previous[after] > connector) after = previous[after];

    const before = previous[after];
    if (after === head) first[element] = connector;
    else next[before] = connector;
    previous[connector] = before;
    next[connector] = after;
    previous[after] = connector;
    this.degree[element]++;
  }
}
