import { isGranted, memoryFull, widened } from './columns.ts';
import { ConnectorLists } from './connector-lists.ts';
import { ScError } from './errors.ts';
import { isConnector, type ScAddr, type ScType } from './sc-type.ts';

export const MAX_ADDR = 2 ** 31 - 1;
const LEAST_CAPACITY = 4096;
/** The columns take 46. The rest is for contents and indexes, and for the engine to go on working. */
const BYTES_PER_ADDRESS = 128;
/** Room for this many is taken without asking. */
const SMALL_CAPACITY = 1 << 20;

/**
 * The elements, as columns indexed by address. Read them freely, but do not keep a column over a write,
 * which may replace it. Only `ScMemory` and the store's loader write.
 *
 * Type 0 means "no element". An erased connector keeps its ends, for those who react to the change.
 */
export class Graph {
  types = new Uint16Array(0);
  sources = new Int32Array(0);
  targets = new Int32Array(0);
  owners = new Int32Array(0);
  readonly outgoing = new ConnectorLists();
  readonly incoming = new ConnectorLists();

  /** Addresses are never reused, so the ends of a connector are always below it. */
  nextAddr: ScAddr = 1;
  count = 0;
  private readonly maxAddr: ScAddr;
  private readonly memoryBytes: number;

  /** `memoryBytes` is all the memory that the computer has. */
  constructor(maxAddr: ScAddr = MAX_ADDR, memoryBytes = Infinity) {
    this.memoryBytes = memoryBytes;
    this.maxAddr = maxAddr;
  }

  /** Makes room for all addresses below `end`. */
  reserve(end: ScAddr): void {
    if (end <= this.types.length) return;
    if (end > this.maxAddr + 1) {
      throw new ScError(
        'memory-full',
        `This store has used all its ${this.maxAddr} addresses. Export it, and build the export into a new store.`,
      );
    }
    const capacity = this.capacityFor(end);
    this.outgoing.widen(capacity);
    this.incoming.widen(capacity);
    this.sources = widened(this.sources, capacity);
    this.targets = widened(this.targets, capacity);
    this.owners = widened(this.owners, capacity);
    // Last, because its length is the capacity: a failure above leaves the graph as it was.
    this.types = widened(this.types, capacity);
  }

  /**
   * Twice the need or, where memory is short, an eighth more. It refuses early, because a process that has
   * really run out of memory is ended before it can say why.
   */
  private capacityFor(end: ScAddr): number {
    const most = Math.min(this.maxAddr + 1, Math.floor(this.memoryBytes / BYTES_PER_ADDRESS));
    const capacity = [Math.max(end * 2, LEAST_CAPACITY), Math.ceil(end * 1.125)]
      .map((wanted) => Math.min(wanted, most))
      .find((size) => size >= end && (size <= SMALL_CAPACITY || isGranted(size * BYTES_PER_ADDRESS)));
    if (capacity === undefined) throw memoryFull();
    return capacity;
  }

  addNode(type: ScType, owner: number): ScAddr {
    const addr = this.nextAddr;
    if (addr >= this.types.length) this.reserve(addr + 1);
    this.nextAddr++;
    this.count++;
    this.types[addr] = type;
    this.owners[addr] = owner;
    return addr;
  }

  addConnector(type: ScType, source: ScAddr, target: ScAddr, owner: number): ScAddr {
    const addr = this.addNode(type, owner);
    this.sources[addr] = source;
    this.targets[addr] = target;
    this.outgoing.append(source, addr);
    this.incoming.append(target, addr);
    return addr;
  }

  /** Removes one element. The caller removes the connectors on it too. */
  remove(addr: ScAddr): void {
    if (isConnector(this.types[addr])) {
      this.outgoing.remove(this.sources[addr], addr);
      this.incoming.remove(this.targets[addr], addr);
    }
    this.types[addr] = 0;
    this.count--;
  }

  /** Brings a removed element back, between the ends that its columns still name. */
  restore(addr: ScAddr, type: ScType): void {
    this.types[addr] = type;
    this.count++;
    if (!isConnector(type)) return;
    this.outgoing.reinsert(this.sources[addr], addr);
    this.incoming.reinsert(this.targets[addr], addr);
  }

  /** Makes the addresses from `start` on unused again. They must hold no elements. */
  rewind(start: ScAddr): void {
    for (const column of [this.sources, this.targets, this.owners]) column.fill(0, start, this.nextAddr);
    this.nextAddr = start;
  }

  /** Derives the lists and the count, once a loader has filled the four stored columns. */
  link(): void {
    const { types, sources, targets, outgoing, incoming } = this;
    for (let addr = 1; addr < this.nextAddr; addr++) {
      const type = types[addr];
      if (type === 0) continue;
      this.count++;
      if (!isConnector(type)) continue;
      const source = sources[addr];
      const target = targets[addr];
      if (!(source < addr && target < addr && types[source] && types[target])) {
        throw new ScError('graph-broken', `connector ${addr} has lost an end`);
      }
      outgoing.append(source, addr);
      incoming.append(target, addr);
    }
  }

  /** The roots and every connector that would be left without an end, each once. */
  cascadeOf(roots: Iterable<ScAddr>): Set<ScAddr> {
    const { outgoing, incoming } = this;
    const doomed = new Set(roots);
    for (const addr of doomed) {
      for (let c = outgoing.first[addr]; c !== 0; c = outgoing.next[c]) doomed.add(c);
      for (let c = incoming.first[addr]; c !== 0; c = incoming.next[c]) doomed.add(c);
    }
    return doomed;
  }
}
