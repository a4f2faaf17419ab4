import type { Diagnostic, Localized, Place } from '../../scs/diagnostic.ts';

export type ListedState = 'subscribed' | 'no-implementation' | 'disabled' | 'deactivated' | 'faulty';

/** An abstract agent by its name, or an agent that a module declares in code by the name of its class. */
export type AgentKey =
  | { kind: 'specified'; name: string; /** Where a local name is looked up. */ file?: string }
  | { kind: 'code'; name: string; module: string };

export interface ListedAgent {
  key: AgentKey;
  state: ListedState;
  /** Why it is not subscribed. */
  reason?: Localized;
  module?: string;
  /** The module's entry file. A built-in module has none. */
  entry?: string;
  actionClass?: string;
  eventClass?: string;
  subscriptionElement?: string;
  /** Where the sources describe it. */
  place?: Place;
  /** The files that state a part of its specification, that of `place` first. */
  files: string[];
}

/** The text of a file as it is being edited. */
export interface UnsavedText {
  file: string;
  text: string;
}

export type SpecificationField =
  | 'agent'
  | 'eventClass'
  | 'element'
  | 'actionClass'
  | 'actionKind'
  | 'initiation'
  | 'result'
  | 'implementation'
  | 'platform';

export interface FieldProblem extends Diagnostic {
  field: SpecificationField;
}

export interface CheckedAgent {
  problems: FieldProblem[];
  /** Of its action class, whichever file states that. */
  actionKind?: string;
}

/** An action that is in memory, or SCs whose last connector at the subscription element raises the event. */
export type SampleEvent = { kind: 'action'; addr: number } | { kind: 'scs'; text: string };

export interface FiringStep {
  outcome: 'passed' | 'failed' | 'skipped';
  text: Localized;
  /** Set for each triple of the initiation condition, as SCs. */
  triple?: string;
}

export interface KnownAction {
  addr: number;
  label: string;
  classes: string[];
}

/** An argument that the initiation condition of an action class asks for. */
export interface ArgumentRole {
  role: string;
  /** The name of its variable in the source, without dots and the underscore. */
  name?: string;
  isLink: boolean;
  /** The classes that it must be in. */
  classes: string[];
  /** The one element that the condition allows, if it names one. */
  fixed?: string;
}

export interface SpecificationsRequests {
  /** Every agent: those that the knowledge base specifies, then those declared in code, the built-in ones last. */
  'specifications.list': { params: void; result: ListedAgent[] };
  /** The problems of one agent if these texts were saved. Nothing while one of them cannot be built. */
  'specifications.check': {
    params: { agent: AgentKey; unsaved: UnsavedText[] };
    result: CheckedAgent | null;
  };
  /** Each step of the initiation check. Memory is left as it was, and no agent runs. */
  'specifications.wouldFire': {
    params: { agent: AgentKey; unsaved: UnsavedText[]; sample: SampleEvent };
    result: FiringStep[];
  };
  /** The newest initiated actions. */
  'specifications.actions': { params: void; result: KnownAction[] };
  /** System identifiers that begin with the text and are fit for a field of the form. */
  'specifications.suggest': {
    params: { text: string; kind: 'element' | 'link' | 'action-class' };
    result: string[];
  };
  /** For pre-filling the arguments of an action. Empty if no specification names the class. */
  'specifications.roles': { params: { actionClass: string }; result: ArgumentRole[] };
  /** Where a new agent's two files go. Fails with `exists` if one of these names or files is taken. */
  'specifications.planNew': {
    params: { name: string; identifiers: string[] };
    result: { specification: string; module: string };
  };
}

export interface SpecificationsNotifications {
  'specifications.changed': null;
}
