import type { Diagnostic } from '../../scs/diagnostic.ts';

export interface Status {
  elements: number;
}

export interface StatusRequests {
  'status.get': { params: void; result: Status };
  /** The problems of the saved sources, specifications and modules. */
  'status.problems': { params: void; result: Diagnostic[] };
}

export interface StatusNotifications {
  'status.changed': Status;
  'status.problemsChanged': null;
}
