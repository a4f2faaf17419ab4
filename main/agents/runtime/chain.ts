// Notices agents and handlers that wake each other for ever.
import type { MemoryEvent } from '../../memory/events.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { Activity } from './activity.ts';
import type { Scope } from './scope.ts';

const CHAIN_LIMITS = {
  /** A run counts once its line of causes has come back to an earlier agent this often, so that wide, shallow work is free. */
  freeLaps: 3,
  reportAt: 1000,
  /** A slow cycle is reported once one line of causes has come back this often, over this long. */
  slowLaps: 20,
  slowMs: 10_000,
  stopAt: 50_000,
  /** Counting towards the stop starts anew after this, so that a slow, deliberate loop goes on. */
  windowMs: 60_000,
} as const;

const REMEMBERED_REACTORS = 64;

/** An agent or a subscription. */
interface Reactor {
  module: string;
  name: string;
}

/** The line of causes that led to one run. */
export interface Lineage {
  chain: Chain;
  reactors: readonly Reactor[];
  laps: number;
}

/** All the runs that follow from one change from outside. */
export class Chain {
  #total = 0;
  #firstTick = 0;
  #inWindow = 0;
  #windowTick = 0;
  #isReported = false;
  #isStopped = false;

  /** The lineage of the run that an event is about to cause, or undefined if it must not run. */
  static follow(event: MemoryEvent, scope: Scope, reactor: Reactor): Lineage | undefined {
    const before = (event.cause as Activity | undefined)?.lineage;
    if (!before) return { chain: new Chain(), reactors: [reactor], laps: 0 };
    const { chain, reactors, laps } = before;
    if (reactors.length < REMEMBERED_REACTORS && !reactors.includes(reactor)) {
      return { chain, reactors: [...reactors, reactor], laps };
    }
    if (laps >= CHAIN_LIMITS.freeLaps) chain.#count(scope, before, reactor);
    return chain.#isStopped ? undefined : { chain, reactors, laps: laps + 1 };
  }

  #count(scope: Scope, { reactors, laps }: Lineage, reactor: Reactor): void {
    if (this.#isStopped) return;
    const now = performance.now();
    const { reportAt, slowLaps, slowMs, stopAt, windowMs } = CHAIN_LIMITS;
    if (this.#total++ === 0) this.#firstTick = this.#windowTick = now;
    if (now - this.#windowTick > windowMs) {
      this.#windowTick = now;
      this.#inWindow = 0;
    }
    this.#isStopped = ++this.#inWindow >= stopAt;
    const isSuspect = this.#total >= reportAt || (laps >= slowLaps && now - this.#firstTick >= slowMs);
    if (!this.#isStopped && (this.#isReported || !isSuspect)) return;
    this.#isReported = true;
    const message = describeCycle(reactors.slice(reactors.indexOf(reactor)), this.#total, this.#isStopped);
    scope.runtime.write(this.#isStopped ? 'error' : 'warning', scope.name, message);
    scope.addProblem({ kind: 'cycle', message });
  }
}

function describeCycle(reactors: readonly Reactor[], runs: number, isStopped: boolean): Localized {
  const names = reactors.map(({ module, name }) => `${name} (${module})`);
  const cycle = [...names, names[0]].join(' → ');
  if (isStopped) {
    return {
      en: `Agents woke each other in an endless cycle, which was stopped after ${runs} runs: ${cycle}.`,
      ru: `Агенты запускали друг друга в бесконечном цикле; он остановлен после ${runs} запусков: ${cycle}.`,
    };
  }
  return {
    en: `Agents keep waking each other in a cycle, ${runs} times so far: ${cycle}. Narrow an initiation condition.`,
    ru: `Агенты запускают друг друга по кругу, запусков уже ${runs}: ${cycle}. Уточните условие инициирования.`,
  };
}
