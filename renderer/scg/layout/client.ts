// Runs layouts for one picture in a worker, off the window's thread.
import type { LayoutGraph, Placement } from './graph.ts';

/** One worker waits for the next picture, which spares it the time of starting. */
let idle: Worker | undefined;

export class LayoutClient {
  #abandon: (() => void) | undefined;

  /** Answers with nothing if the work is abandoned. */
  place(graph: LayoutGraph, placed: Placement): Promise<Placement | undefined> {
    this.abandon();
    const worker = idle ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    idle = undefined;
    return new Promise((resolve, reject) => {
      this.#abandon = () => {
        worker.terminate();
        resolve(undefined);
      };
      worker.onmessage = ({ data }: MessageEvent<Placement>) => {
        this.#abandon = undefined;
        idle?.terminate();
        idle = worker;
        resolve(data);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message));
        this.abandon();
      };
      worker.postMessage({ graph, placed });
    });
  }

  abandon(): void {
    this.#abandon?.();
    this.#abandon = undefined;
  }
}
