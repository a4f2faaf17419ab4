import type { ChangeRecord } from './change.ts';
import type { Graph } from './graph.ts';
import type { ScAddr } from './sc-type.ts';

export interface Savepoint {
  nextAddr: ScAddr;
  steps: number;
}

interface Step {
  /** The elements that the step erased or altered. */
  addrs: readonly ScAddr[];
  undo(): void;
}

/** All that has happened since the last commit. New elements need no steps: their addresses tell. */
export class PendingChange {
  notes = new Map<string, Uint8Array | undefined>();
  private readonly graph: Graph;
  private readonly onFirstWrite: () => void;
  private steps: Step[] = [];
  private createdStart: ScAddr;
  private started = false;

  constructor(graph: Graph, onFirstWrite: () => void) {
    this.graph = graph;
    this.onFirstWrite = onFirstWrite;
    this.createdStart = graph.nextAddr;
  }

  get isEmpty(): boolean {
    return !this.started;
  }

  /** The state at the last commit. */
  get start(): Savepoint {
    return { nextAddr: this.createdStart, steps: 0 };
  }

  noteWrite(): void {
    if (this.started) return;
    this.started = true;
    this.onFirstWrite();
  }

  add(addrs: readonly ScAddr[], undo: () => void): void {
    this.steps.push({ addrs, undo });
    this.noteWrite();
  }

  savepoint(): Savepoint {
    return { nextAddr: this.graph.nextAddr, steps: this.steps.length };
  }

  undoSteps(savepoint: Savepoint): void {
    for (const step of this.steps.splice(savepoint.steps).reverse()) step.undo();
  }

  /** Undefined if nothing has changed after all. */
  toRecord(): ChangeRecord | undefined {
    const { types, nextAddr } = this.graph;
    const { createdStart } = this;
    // Addresses that were handed out are recorded even if their elements are gone, so that none is reused.
    if (this.steps.length === 0 && createdStart === nextAddr) return undefined;
    const { notes } = this;
    // Most commits only add, and are spared the sets.
    if (this.steps.length === 0)
      return { createdStart, createdEnd: nextAddr, erased: [], updated: [], notes };

    const erased = new Set<ScAddr>();
    const updated = new Set<ScAddr>();
    for (const step of this.steps) {
      for (const addr of step.addrs) {
        if (addr >= createdStart) continue;
        if (types[addr] === 0) erased.add(addr);
        else updated.add(addr);
      }
    }
    return {
      createdStart,
      createdEnd: nextAddr,
      erased: [...erased],
      updated: [...updated],
      notes,
    };
  }

  clear(): void {
    this.createdStart = this.graph.nextAddr;
    this.started = false;
    if (this.steps.length === 0 && this.notes.size === 0) return;
    this.steps = [];
    this.notes = new Map();
  }
}
