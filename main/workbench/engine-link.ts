import type { EngineState, Recovery } from './api/app.ts';
import type { ClientId } from './area.ts';

/** What the host needs of whoever runs the engine. */
export interface EngineLink {
  readonly state: EngineState;
  /**
   * Closes the open workspace, if any, and opens this one. `state` is `loading` as soon as the call
   * returns; the promise resolves when it is `ready` or `failed`. Modules run only if `trusted`.
   */
  open(path: string, options: { trusted: boolean }): Promise<void>;
  close(): Promise<void>;
  /** Takes one of the ways on that a `failed` state offers. Resolves like `open`. */
  recover(recovery: Recovery): Promise<void>;
  /** Starts or stops the workspace's own modules; holds over restarts of the engine. */
  setTrusted(trusted: boolean): void;
  /** Called only while `state` is `ready`. Rejects with a WorkbenchError, also if the engine stops. */
  request(method: string, params: unknown, client: ClientId): Promise<unknown>;
  disconnect(client: ClientId): void;
  /** Each of these returns the function that stops listening. */
  onState(listener: (state: EngineState) => void): () => void;
  onNotification(listener: (name: string, payload: unknown) => void): () => void;
}
