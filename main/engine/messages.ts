// What the supervisor and its engine thread tell each other.
import type { Localized } from '../scs/diagnostic.ts';
import type { Progress, Recovery } from '../workbench/api/app.ts';
import type { Failure } from '../workbench/api/protocol.ts';
import type { ClientId } from '../workbench/area.ts';
import type { ControlAddress } from './instance.ts';

/** The choices of the command line, which hold for every workspace that one process opens. */
export interface EngineSettings {
  /** The command that runs the engine. The desktop application is `open`. */
  command: 'open' | 'serve' | 'run';
  data?: string;
  bare?: boolean;
  port?: number;
  host?: string;
  token?: string;
  allowedOrigins?: string[];
}

export interface ServerState {
  /** Undefined while the server is stopped. */
  url?: string;
  port: number;
  token?: string;
  failure?: Failure;
}

/** A module that must not start, because it stopped the last engine. */
export interface Culprit {
  name: string;
  reason: Localized;
}

export interface EngineStart {
  path: string;
  settings: EngineSettings;
  trusted: boolean;
  pulse: SharedArrayBuffer;
  recovery?: Recovery;
  /** After a restart: the server as it was, so that clients find it again. */
  server?: ServerState;
  culprit?: Culprit;
}

export type ToEngine =
  | { kind: 'request'; id: number; method: string; params: unknown; client: ClientId }
  | { kind: 'disconnect'; client: ClientId }
  | { kind: 'trust'; trusted: boolean }
  | { kind: 'stop' };

/** What an engine says unasked. */
export type EngineReport =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'server'; server: ServerState }
  | { kind: 'notification'; name: string; payload: unknown }
  /** The engine cannot go on, and asks to be started again. */
  | { kind: 'breakdown'; reason: Localized }
  /** For the terminal. */
  | { kind: 'log'; text: Localized };

export type FromEngine =
  | EngineReport
  | { kind: 'ready'; control: ControlAddress }
  | { kind: 'failed'; cause: Failure; recoveries: Recovery[] }
  | { kind: 'reply'; id: number; result?: unknown; error?: Failure }
  /** The number under which the pulse will name this module. */
  | { kind: 'module'; number: number; name: string };
