import type { Place } from '../../scs/diagnostic.ts';
import type { Locator } from './failure.ts';

/** A stack trace costs more than the line itself, so a module that prints very fast gets no more of them. */
const MOST_A_SECOND = 200;
/** The console's own streams fill most of the usual ten frames. */
const FRAMES = 20;

/** Finds the line of a module's code that is printing. */
export class PrintSites {
  #second = 0;
  #count = 0;

  current(locator: Locator): Place | undefined {
    const second = Math.floor(performance.now() / 1000);
    if (second !== this.#second) [this.#second, this.#count] = [second, 0];
    if (++this.#count > MOST_A_SECOND) return undefined;
    const usual = Error.stackTraceLimit;
    Error.stackTraceLimit = FRAMES;
    const { stack = '' } = new Error();
    Error.stackTraceLimit = usual;
    return locator.placeIn(stack);
  }
}
