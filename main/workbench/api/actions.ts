import type {
  ActionClassInfo,
  ActionOutcome,
  ActionRequest,
  ActionSummary,
  ActionTrace,
  ElementLabel,
} from '../../agents/host/reports.ts';

export type {
  ActionArgument,
  ActionClassInfo,
  ActionOutcome,
  ActionRequest,
  ActionStatus,
  ActionSummary,
  ActionTrace,
  AgentStep,
  AgentVerdict,
  ElementLabel,
  ExpectedArgument,
} from '../../agents/host/reports.ts';

export interface ActionResult {
  structure: number;
  /** How many elements the result holds. */
  size: number;
  /** The oldest 2,000 of them at most, as SCs. */
  scs: string;
  /** The first 200 nodes and links among those. */
  nodes: ElementLabel[];
  isCut: boolean;
}

export type ActionsRequests = {
  /** What the console offers to run. Ask again on `actions.classesChanged`. */
  'actions.classes': { params: void; result: ActionClassInfo[] };
  /** Reads the one-line form: `action_greet minsk [some text] 3.5 #120 rrel_city:minsk [* a -> b;; *]`. */
  'actions.parseLine': { params: { line: string }; result: ActionRequest };
  /** Answers when the action is finished, when nobody takes it, or after its time-out of at most an hour. */
  'actions.perform': { params: ActionRequest; result: ActionOutcome };
  /** The latest actions from any origin, newest first: `limit` of them (200 by default), and the console's own. */
  'actions.list': { params: { limit?: number }; result: ActionSummary[] };
  /** Null for an action that is too old. */
  'actions.trace': { params: { action: number }; result: ActionTrace | null };
  /** Null while the action has none. */
  'actions.result': { params: { action: number }; result: ActionResult | null };
};

export type ActionsNotifications = {
  /** An action began, ended or logged a line. It comes at most twenty times a second. */
  'actions.changed': null;
  'actions.classesChanged': null;
};
