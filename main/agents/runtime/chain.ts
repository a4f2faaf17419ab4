// Notices agents and handlers that wake each other for ever.
import type { MemoryEvent } from '../../memory/events.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import type { Activity } from './activity.ts';
import type { Scope } from './scope.ts';

export const CHAIN_LIMITS = {
  /** A run counts once its line of causes has come back to an earlier agent this often, so that wide, shallow work is free. */
  freeLaps: 3,
  reportAt: 1000,
  stopAt: 50_000,
  /** Counting starts anew after this, so that a slow, deliberate loop goes on. */
  windowMs: 60_000,
} as const;

const REMEMBERED_REACTORS = 64;

/** An agent or a subscription. */
export interface Reactor {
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
  #counted = 0;
  #since = 0;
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
    if (laps >= CHAIN_LIMITS.freeLaps) chain.#count(scope, reactors.slice(reactors.indexOf(reactor)));
    return chain.#isStopped ? undefined : { chain, reactors, laps: laps + 1 };
  }

  #count(scope: Scope, reactors: readonly Reactor[]): void {
    if (this.#isStopped) return;
    const now = performance.now();
    if (this.#counted === 0 || now - this.#since > CHAIN_LIMITS.windowMs) {
      this.#since = now;
      this.#counted = 0;
    }
    this.#isStopped = ++this.#counted >= CHAIN_LIMITS.stopAt;
    if (!this.#isStopped && (this.#isReported || this.#counted < CHAIN_LIMITS.reportAt)) return;
    this.#isReported = true;
    const message = describeCycle(reactors, this.#isStopped);
    scope.runtime.write(this.#isStopped ? 'error' : 'warning', scope.name, message);
    scope.addProblem({ kind: 'cycle', message });
  }
}

function describeCycle(reactors: readonly Reactor[], isStopped: boolean): Localized {
  const names = reactors.map(({ module, name }) => `${name} (${module})`);
  const cycle = [...names, names[0]].join(' → ');
  const { reportAt, stopAt } = CHAIN_LIMITS;
  if (isStopped) {
    return {
      en: `Agents woke each other in an endless cycle, which was stopped after ${stopAt} runs: ${cycle}.`,
      ru: `Агенты запускали друг друга в бесконечном цикле; он остановлен после ${stopAt} запусков: ${cycle}.`,
    };
  }
  return {
    en: `Agents keep waking each other in a cycle, ${reportAt} times so far: ${cycle}. Narrow an initiation condition.`,
    ru: `Агенты запускают друг друга по кругу, уже ${reportAt} раз: ${cycle}. Уточните условие инициирования.`,
  };
}
