import { toFailure } from '../../main/workbench/api/protocol.ts';
import type { Tour, TourRun, TourStep } from '../../main/workbench/api/tours.ts';
import { request } from '../shell/index.ts';
import { showError } from '../ui/index.ts';

export const MOST_ROWS = 100;

/**
 * One playing of a tour. Each step's actions are performed once and in order, however the presenter
 * moves: going back shows what a step gave, and a jump forward performs the steps on the way.
 */
export class Player {
  readonly tour: Tour;
  index = $state(0);
  /** For each step that has been reached, what its actions gave. */
  runs: TourRun[][] = $state.raw([]);
  /** Grows with each reset, after which nothing on screen is worth keeping. */
  round = $state(0);
  /** By step, the rows that its table had before its actions, so that the changed ones can stand out. */
  readonly rowsBefore: (number[][] | undefined)[] = [];
  #pending = $state(0);
  #work: Promise<void> = Promise.resolve();

  constructor(tour: Tour) {
    this.tour = tour;
  }

  get step(): TourStep {
    return this.tour.steps[this.index];
  }

  get isLast(): boolean {
    return this.index === this.tour.steps.length - 1;
  }

  get isBusy(): boolean {
    return this.#pending > 0;
  }

  /** The index of the last step that has changed memory, if that is a later one than the shown one. */
  get changedBy(): number | undefined {
    const last = this.runs.findLastIndex((runs) => runs.length > 0);
    return last > this.index ? last : undefined;
  }

  goTo(index: number): void {
    this.index = Math.max(0, Math.min(index, this.tour.steps.length - 1));
    this.#inTurn(() => this.#catchUp());
  }

  /** Resets memory to the sources, and plays up to a step. */
  replayTo(index: number): void {
    this.index = index;
    this.#inTurn(async () => {
      await request('snapshots.reset');
      this.runs = [];
      this.round++;
      await this.#catchUp();
    });
  }

  async #catchUp(): Promise<void> {
    while (this.runs.length <= this.index) {
      const step = this.tour.steps[this.runs.length];
      this.rowsBefore[this.runs.length] = await rowsOf(step);
      const runs: TourRun[] = [];
      for (const line of step.actions) runs.push(await perform(line));
      this.runs = [...this.runs, runs];
    }
  }

  #inTurn(work: () => Promise<void>): void {
    this.#pending++;
    this.#work = this.#work
      .then(work)
      .catch(showError)
      .finally(() => this.#pending--);
  }
}

/** A failed request counts as done: an action that hung the engine must not be tried at every step. */
function perform(line: string): Promise<TourRun> {
  return request('tours.run', { line }).catch((error) => ({
    outcome: { kind: 'refused', message: toFailure(error).message },
    followers: [],
  }));
}

async function rowsOf({ actions, exhibit }: TourStep): Promise<number[][] | undefined> {
  if (actions.length === 0 || exhibit?.kind !== 'query' || exhibit.form !== 'table') return undefined;
  const question = { text: exhibit.text, language: 'en' as const, limit: MOST_ROWS };
  // The table itself says why, if the query cannot be answered.
  return (await request('knowledge.query', question).catch(() => undefined))?.rows;
}
