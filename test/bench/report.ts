export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The peer's time for the same work. With it, the bounds are on its ratio to ours. */
  peer?: number;
  atLeast?: number;
  atMost?: number;
  remark?: string;
}

const NAME_WIDTH = 54;

export const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** One after another. */
export async function repeat<T>(count: number, work: (round: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < count; round++) results.push(await work(round));
  return results;
}

const shown = (value: number): string =>
  value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

/** Prints figures as they come, each beside its target. A missed target is a result, and no failure. */
export class Report {
  readonly #asJson: boolean;
  readonly #rows: object[] = [];
  #suite = '';
  #hasFailed = false;

  constructor(asJson: boolean) {
    this.#asJson = asJson;
  }

  begin(suite: string): void {
    this.#suite = suite;
    this.note(`\n${suite}`);
  }

  note(text: string): void {
    (this.#asJson ? console.error : console.log)(text);
  }

  add(figure: Figure): void {
    const { name, value, unit, peer, atLeast, atMost, remark } = figure;
    const ratio = peer === undefined ? undefined : peer / value;
    const judged = ratio ?? value;
    const bound = atLeast ?? atMost;
    const holds =
      bound === undefined ? undefined : judged >= (atLeast ?? 0) && judged <= (atMost ?? Infinity);
    this.#rows.push({ ...figure, suite: this.#suite, ratio, holds });

    const cells = [
      `${name.padEnd(NAME_WIDTH)} ${shown(value).padStart(8)} ${unit}`,
      peer !== undefined && `peer ${shown(peer)} ${unit}, ratio ${shown(judged)}`,
      bound !== undefined && `${holds ? 'holds' : 'MISSES'} ${atLeast ? '>=' : '<='} ${shown(bound)}`,
      remark,
    ];
    this.note(`  ${cells.filter(Boolean).join('   ')}`);
  }

  /** Our time and, if the peer has one, how many times faster than it we should be. */
  addBeside(name: string, value: number, peer: number | undefined, times?: number): void {
    this.add({ name, value, unit: 'ms', ...(peer !== undefined && { peer, atLeast: times }) });
  }

  fail(error: unknown): void {
    this.#hasFailed = true;
    console.error(`The suite "${this.#suite}" failed:`, error);
  }

  /** Returns the exit code. */
  end(): number {
    if (this.#asJson) console.log(JSON.stringify(this.#rows));
    return Number(this.#hasFailed);
  }
}
