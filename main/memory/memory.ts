import { NoPersistence, type ChangeRecord, type Persistence } from './change.ts';
import { Contents, type Content } from './contents.ts';
import { generateCoreFacts } from './core-facts.ts';
import { withErasedEnds, type Erasure } from './erasure.ts';
import { ScError } from './errors.ts';
import { Events, type Subscription, type SubscriptionRequest } from './events.ts';
import { Graph } from './graph.ts';
import { hasConnector } from './iterators.ts';
import { Keynodes } from './keynodes.ts';
import { Notes } from './notes.ts';
import { Owner } from './owner.ts';
import { PendingChange, type Savepoint } from './pending-change.ts';
import { isConnector, isLink, isNode, isValidType, ScType, typeName, type ScAddr } from './sc-type.ts';
import { SubstringIndex } from './substring-index.ts';

export interface MemoryParts {
  graph?: Graph;
  contents?: Contents;
  persistence?: Persistence;
}

/** All that there is to know about one element. */
export interface ElementState {
  addr: ScAddr;
  type: ScType;
  source: ScAddr;
  target: ScAddr;
  owner: number;
  content?: Content;
}

/**
 * sc-memory. Writes are visible at once, and become durable at `commit`, which also releases their
 * events. Writes that nobody commits are committed in a microtask.
 *
 * Searches are functions over a memory: see iterators.ts, identifiers.ts, link-values.ts and template-*.ts.
 */
export class ScMemory {
  readonly graph: Graph;
  readonly contents: Contents;
  readonly substrings: SubstringIndex;
  readonly events: Events;
  readonly notes: Notes;
  /** The owner of the elements that are generated now. See `ownedBy`. */
  owner: number = Owner.RunTime;
  /** Gets the failures that have no caller: of handlers, of listeners and of automatic commits. */
  onError: (error: unknown) => void = console.error;
  /** Schedules automatic commits and deliveries. A host replaces it to keep them out of a module's async context. */
  defer: (work: () => void) => void = (work) => void Promise.resolve().then(work);

  private readonly persistence: Persistence;
  private readonly pending: PendingChange;
  private readonly listeners = new Set<(change: ChangeRecord) => void>();
  private depth = 0;
  private commitRequested = false;
  private lastErasure: Erasure | undefined;
  /** Erased elements that are back for the handlers of their erase events. */
  private shown: Set<ScAddr> | undefined;

  /** Without a loaded graph, it starts with the core keynodes. */
  constructor({
    graph = new Graph(),
    contents = new Contents(),
    persistence = new NoPersistence(),
  }: MemoryParts = {}) {
    this.graph = graph;
    this.contents = contents;
    this.persistence = persistence;
    this.substrings = new SubstringIndex(graph, contents);
    this.pending = new PendingChange(graph, () => this.requestCommit());
    this.notes = new Notes(this.pending, persistence);
    this.events = new Events({
      exists: (addr) => this.exists(addr),
      requestCommit: () => this.requestCommit(),
      defer: (work) => this.defer(work),
      showErased: (erasure, work) => this.showErased(erasure, work),
      reportError: (error) => this.onError(error),
    });
    if (graph.nextAddr === 1) this.ownedBy(Owner.Core, () => generateCoreFacts(this));
  }

  get elementCount(): number {
    return this.graph.count;
  }

  /** 0 if there is no such element. */
  typeOf(addr: ScAddr): ScType {
    return addr > 0 && addr < this.graph.nextAddr ? (this.graph.types[addr] ?? 0) : 0;
  }

  exists(addr: ScAddr): boolean {
    return this.typeOf(addr) !== 0;
  }

  /** 0 unless it is, or was, a connector. */
  sourceOf(connector: ScAddr): ScAddr {
    return this.graph.sources[connector] ?? 0;
  }

  targetOf(connector: ScAddr): ScAddr {
    return this.graph.targets[connector] ?? 0;
  }

  ownerOf(addr: ScAddr): number {
    return this.graph.owners[addr] ?? Owner.RunTime;
  }

  /** Every element, ascending: the ends of a connector come before it. */
  *elements(): Generator<ScAddr> {
    for (let addr = 1; addr < this.graph.nextAddr; addr++) {
      if (this.graph.types[addr] !== 0) yield addr;
    }
  }

  /** A link type gives an empty link. */
  generateNode(type: ScType): ScAddr {
    if (!isNode(type) || !isValidType(type)) throw wrongType(type, 'a node', 'ConstNode');
    this.pending.noteWrite();
    return this.graph.addNode(type, this.owner);
  }

  /** Adds no `binary_*` arc: link-values.ts does. */
  generateLink(type: ScType, content: Content): ScAddr {
    if (!isLink(type)) throw wrongType(type, 'a link', 'ConstNodeLink');
    const link = this.generateNode(type);
    this.contents.set(link, content);
    return link;
  }

  generateConnector(type: ScType, source: ScAddr, target: ScAddr): ScAddr {
    if (!isConnector(type) || !isValidType(type)) throw wrongType(type, 'a connector', 'ConstPermPosArc');
    this.requireElement(source, 'The source of the connector');
    this.requireElement(target, 'The target of the connector');
    this.pending.noteWrite();
    const connector = this.graph.addConnector(type, source, target, this.owner);
    this.events.connectorGenerated(connector, type, source, target);
    return connector;
  }

  setContent(link: ScAddr, content: Content): void {
    this.requireLink(link);
    if (this.ownerOf(link) === Owner.Core || this.shown?.has(link)) {
      throw new ScError(
        'link-read-only',
        `Link ${link} names a core keynode or is erased, and cannot be changed.`,
      );
    }
    const before = this.contents.bytesOf(link);
    this.putContent(link, content);
    this.pending.add([link], () => this.putContent(link, before));
    this.events.contentChanged(link);
  }

  /** Any type of the same sort will do, also a less specific one. A link that stops being one loses its content. */
  setType(addr: ScAddr, type: ScType): void {
    const before = this.requireElement(addr, 'The element to retype');
    if (type === before) return;
    if (!isValidType(type) || !(isConnector(before) ? isConnector(type) : isNode(type))) {
      throw new ScError('wrong-type', `A ${typeName(before)} cannot become a ${typeName(type)}.`);
    }
    const content = this.contents.bytesOf(addr);
    if (!isLink(type)) this.contents.delete(addr);
    this.graph.types[addr] = type;
    this.pending.add([addr], () => {
      this.graph.types[addr] = before;
      if (!isLink(type)) this.putContent(addr, content);
    });
  }

  setOwner(addr: ScAddr, owner: number): void {
    this.requireElement(addr, 'The element to hand over');
    const before = this.ownerOf(addr);
    if (owner === before) return;
    this.graph.owners[addr] = owner;
    this.pending.add([addr], () => (this.graph.owners[addr] = before));
  }

  /** Erases elements with all the connectors that hang on them, and counts them. Missing and core elements are passed over. */
  erase(elements: ScAddr | readonly ScAddr[]): number {
    const { graph } = this;
    const roots = (typeof elements === 'number' ? [elements] : elements).filter(
      (addr) => this.exists(addr) && graph.owners[addr] !== Owner.Core && !this.shown?.has(addr),
    );
    if (roots.length === 0) return 0;
    const addrs = [...graph.cascadeOf(roots)];
    const erasure = this.takeAway(this.shown ? addrs.filter((addr) => !this.shown?.has(addr)) : addrs);
    if (this.lastErasure) this.lastErasure.later = erasure;
    this.lastErasure = erasure;
    this.pending.add(erasure.addrs, () => {
      erasure.undone = true;
      this.bringBack(erasure);
    });

    erasure.addrs.forEach((addr, index) => {
      const type = erasure.types[index];
      if (isConnector(type))
        this.events.connectorErased(addr, type, graph.sources[addr], graph.targets[addr], erasure);
    });
    for (const addr of erasure.addrs) this.events.elementErased(addr, erasure);
    return erasure.addrs.length;
  }

  /** Puts an element at an address that is free, as restoring a snapshot does. Its ends must exist. */
  revive({ addr, type, source, target, owner, content }: ElementState): void {
    const { graph } = this;
    if (this.exists(addr)) throw new ScError('address-taken', `Address ${addr} holds an element.`);
    if (
      isConnector(type) &&
      !(this.exists(source) && this.exists(target) && source < addr && target < addr)
    ) {
      throw new ScError('no-such-element', `Connector ${addr} needs both its ends, at lower addresses.`);
    }
    graph.reserve(addr + 1);
    graph.nextAddr = Math.max(graph.nextAddr, addr + 1);
    if (graph.sources[addr] !== source || graph.targets[addr] !== target) {
      graph.outgoing.next[addr] = graph.incoming.next[addr] = 0;
    }
    graph.sources[addr] = source;
    graph.targets[addr] = target;
    graph.owners[addr] = owner;
    graph.restore(addr, type);
    this.pending.add([addr], () => this.drop(addr));
    if (content !== undefined) this.putContent(addr, content);
    if (isConnector(type)) this.events.connectorGenerated(addr, type, source, target);
  }

  /** The elements that `work` generates get this owner. */
  ownedBy<T>(owner: number, work: () => T): T {
    const before = this.owner;
    this.owner = owner;
    try {
      return work();
    } finally {
      this.owner = before;
    }
  }

  /** All of `work` happens or, if it throws, none of it. Transactions nest, and cannot wait. */
  transaction<T>(work: () => T): T {
    const savepoint = this.pending.savepoint();
    const eventCount = this.events.queue.uncommitted.length;
    this.depth++;
    try {
      const result = work();
      if (result instanceof Promise) {
        throw new ScError('transaction-async', 'A transaction cannot be async. Wait before it or after it.');
      }
      return result;
    } catch (error) {
      this.rollBack(savepoint, eventCount);
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** Runs `work` and undoes it. Its addresses are handed out again, so none of them may be kept. */
  trial<T>(work: () => T): T {
    const savepoint = this.pending.savepoint();
    const eventCount = this.events.queue.uncommitted.length;
    try {
      return this.transaction(work);
    } finally {
      this.rollBack(savepoint, eventCount);
      this.graph.rewind(savepoint.nextAddr);
      this.substrings.rewind(savepoint.nextAddr);
    }
  }

  /**
   * Stores all writes since the last commit. If the store refuses, they are undone and this throws.
   * Inside a transaction it does nothing.
   */
  commit(): void {
    if (this.depth > 0) return;
    const change = this.pending.isEmpty ? undefined : this.pending.toRecord();
    try {
      if (change) this.persistence.write(change);
    } catch (error) {
      this.rollBack(this.pending.start, 0);
      throw error;
    } finally {
      this.pending.clear();
    }
    this.events.queue.publish();
    if (!change) return;
    for (const listener of this.listeners) this.guarded(() => listener(change));
  }

  /** Listens to commits, until the returned function is called. A listener must not write. */
  onChange(listener: (change: ChangeRecord) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** End it with `events.unsubscribe`. */
  subscribe(request: SubscriptionRequest): Subscription {
    if (!hasConnector(this, Keynodes.sc_event, ScType.ConstPermPosArc, request.eventClass)) {
      throw new ScError('not-an-event-class', `Element ${request.eventClass} is not in sc_event.`);
    }
    this.requireElement(request.element, 'The element to subscribe to');
    if (request.eventClass === Keynodes.sc_event_before_change_link_content)
      this.requireLink(request.element);
    return this.events.add(request);
  }

  /** Gives the element's type, or throws with `role` as the subject of the message. */
  requireElement(addr: ScAddr, role: string): ScType {
    const type = this.typeOf(addr);
    if (type === 0)
      throw new ScError('no-such-element', `${role} does not exist: no element has the address ${addr}.`);
    return type;
  }

  requireLink(addr: ScAddr): void {
    const type = this.requireElement(addr, 'The link');
    if (!isLink(type)) throw new ScError('not-a-link', `Element ${addr} is a ${typeName(type)}, not a link.`);
  }

  private requestCommit(): void {
    if (this.commitRequested) return;
    this.commitRequested = true;
    this.defer(() => {
      this.commitRequested = false;
      this.guarded(() => this.commit());
    });
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.onError(error);
    }
  }

  /** The addresses are not handed out again, since somebody may have cached one. */
  private rollBack(savepoint: Savepoint, eventCount: number): void {
    this.pending.undoSteps(savepoint);
    for (let addr = this.graph.nextAddr - 1; addr >= savepoint.nextAddr; addr--) this.drop(addr);
    this.events.queue.uncommitted.length = eventCount;
  }

  private putContent(link: ScAddr, content: Content): void {
    this.contents.set(link, content);
    this.substrings.contentChanged(link);
  }

  private drop(addr: ScAddr): void {
    if (this.graph.types[addr] === 0) return;
    this.contents.delete(addr);
    this.graph.remove(addr);
  }

  private takeAway(addrs: ScAddr[]): Erasure {
    const types = addrs.map((addr) => this.graph.types[addr]);
    let contents: Map<ScAddr, Uint8Array> | undefined;
    for (const addr of addrs) {
      if (this.contents.lengthOf(addr) > 0) (contents ??= new Map()).set(addr, this.contents.bytesOf(addr));
      this.drop(addr);
    }
    return { addrs, types, contents, undone: false, later: undefined };
  }

  /** In reverse, so that each connector finds its old neighbour in place. */
  private bringBack({ addrs, types, contents }: Erasure): ScAddr[] {
    const brought: ScAddr[] = [];
    for (let index = addrs.length - 1; index >= 0; index--) {
      const addr = addrs[index];
      if (this.exists(addr)) continue;
      this.graph.restore(addr, types[index]);
      const content = contents?.get(addr);
      if (content) this.putContent(addr, content);
      brought.push(addr);
    }
    return brought;
  }

  /** Runs `work` with erased elements back in place. Connectors that it hangs on them go with them. */
  private showErased(erasure: Erasure, work: () => void): void {
    const erasures = withErasedEnds(this.graph, erasure).reverse();
    const shown = new Set(erasures.flatMap((each) => this.bringBack(each)));
    this.shown = shown;
    this.depth++;
    try {
      work();
      this.erase([...this.graph.cascadeOf(shown)]);
    } finally {
      for (const addr of shown) this.drop(addr);
      this.shown = undefined;
      this.depth--;
    }
  }
}

function wrongType(type: ScType, sort: string, example: string): ScError {
  return new ScError('wrong-type', `${typeName(type)} is not a valid type of ${sort}, such as ${example}.`);
}
