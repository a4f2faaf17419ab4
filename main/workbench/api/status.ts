import type { Diagnostic } from '../../scs/diagnostic.ts';
import type { Failure } from './protocol.ts';

export interface Status {
  elements: number;
  /** While a change to many sources is being built. */
  building?: { done: number; total: number };
}

export interface Problem extends Diagnostic {
  /** `save` tells of run-time facts that a save took away. It stays until that file changes again. */
  origin: 'source' | 'specification' | 'module' | 'save';
}

export interface StatusRequests {
  'status.get': { params: void; result: Status };
  /** The problems of the saved sources, specifications and modules. */
  'status.problems': { params: void; result: Problem[] };
}

export interface StatusNotifications {
  'status.changed': Status;
  'status.problemsChanged': null;
  /** A save took away facts on which this many run-time connectors hung. */
  'status.lost': { connectors: number };
  /** Changed sources could not be taken in, as on a full disk. */
  'status.failed': Failure;
}
