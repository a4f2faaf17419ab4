import type { Diagnostic, Localized } from '../../scs/diagnostic.ts';
import type { ActionOutcome, ActionStatus } from './actions.ts';

export const isTourFile = (file: string): boolean => /^(tours\/)?[^/]+\.tour$/i.test(file);

export type TourForm = 'scn' | 'scg' | 'scs' | 'table';

/** What fills the screen beside a step's text. */
export type Exhibit =
  /** `excerpt` is missing for a drawing or a picture. Its `line` counts from 1. */
  | { kind: 'file'; file: string; excerpt?: { text: string; line: number } }
  | { kind: 'element' | 'structure'; name: string; form: TourForm }
  | { kind: 'query'; text: string; form: TourForm }
  /** The result of the step's last action. */
  | { kind: 'result'; form: TourForm };

export interface TourStep {
  /** Where the step begins in its file. */
  line: number;
  title?: Localized;
  text: Localized;
  /** In the one-line form of the action console. */
  actions: string[];
  exhibit?: Exhibit;
}

export interface Tour {
  file: string;
  title: Localized;
  steps: TourStep[];
  /** A tour that has any is not played. */
  problems: Diagnostic[];
}

export interface TourRun {
  outcome: ActionOutcome;
  /** The actions that agents started because of this one, each after its cause. */
  followers: { action: number; status: ActionStatus; line: string; depth: number }[];
}

export type ToursRequests = {
  /** The `.tour` files of the root and of `tours/`, by name. Ask again on `files.changed`. */
  'tours.list': { params: void; result: Tour[] };
  /** Whether no action has been performed since the sources were built or memory was reset. */
  'tours.isFresh': { params: void; result: boolean };
  /** Performs an action, and answers once the agents that it woke have finished too. */
  'tours.run': { params: { line: string }; result: TourRun };
};

export type ToursNotifications = Record<never, never>;
