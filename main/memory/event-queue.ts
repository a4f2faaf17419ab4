import type { Erasure } from './erasure.ts';
import type { MemoryEvent, Subscription } from './events.ts';
import type { ScAddr } from './sc-type.ts';

export interface Delivery {
  subscription: Subscription;
  /** Undefined when the subscription ends with its element. */
  event: MemoryEvent | undefined;
  erasure: Erasure | undefined;
}

/** What events need from their memory. */
export interface EventEnvironment {
  exists(addr: ScAddr): boolean;
  requestCommit(): void;
  defer(work: () => void): void;
  showErased(erasure: Erasure, work: () => void): void;
  reportError(error: unknown): void;
}

/** Handlers that wake each other hold the thread no longer than this before sockets get a turn. */
const SLICE_MS = 8;

/** Delivers the events of committed changes in order, never inside the call that caused them. */
export class EventQueue {
  /** A rollback shortens this list. */
  uncommitted: Delivery[] = [];
  private readonly environment: EventEnvironment;
  private readonly endSubscription: (subscription: Subscription) => void;
  private ready: Delivery[] = [];
  private delivered = 0;
  private scheduled = false;
  private sliceEnd: number | undefined;

  constructor(environment: EventEnvironment, endSubscription: (subscription: Subscription) => void) {
    this.environment = environment;
    this.endSubscription = endSubscription;
  }

  get isIdle(): boolean {
    return this.uncommitted.length === 0 && this.delivered === this.ready.length;
  }

  publish(): void {
    if (this.uncommitted.length === 0) return;
    for (const delivery of this.uncommitted) this.ready.push(delivery);
    this.uncommitted = [];
    if (this.scheduled) return;
    this.scheduled = true;
    this.environment.defer(() => this.drain());
  }

  private drain(): void {
    const sliceEnd = this.sliceEnd ?? this.startSlice();
    while (this.delivered < this.ready.length && performance.now() < sliceEnd) {
      const { erasure, subscription } = this.ready[this.delivered];
      if (erasure && subscription.readsErased && subscription.active) this.deliverErasure(erasure);
      else this.deliver(this.ready[this.delivered++]);
    }
    if (this.delivered * 2 >= this.ready.length) {
      this.ready = this.ready.slice(this.delivered);
      this.delivered = 0;
    }
    this.scheduled = this.ready.length > 0;
    if (this.scheduled) setImmediate(() => this.drain());
  }

  /** A slice spans drains, because a chain of microtasks starves the event loop just as a loop does. */
  private startSlice(): number {
    setImmediate(() => (this.sliceEnd = undefined));
    return (this.sliceEnd = performance.now() + SLICE_MS);
  }

  /** Brings the elements back once for all the events of one erasure, however many they are. */
  private deliverErasure(erasure: Erasure): void {
    const deliveries: Delivery[] = [];
    while (this.ready[this.delivered]?.erasure === erasure) deliveries.push(this.ready[this.delivered++]);
    this.environment.showErased(erasure, () => {
      for (const delivery of deliveries) this.deliver(delivery);
    });
  }

  private deliver({ subscription, event }: Delivery): void {
    if (!subscription.active) return;
    try {
      if (event) return subscription.handler(event);
      this.endSubscription(subscription);
      subscription.onEnded?.();
    } catch (error) {
      this.environment.reportError(error);
    }
  }
}
