import type { ScAddr } from '../../memory/sc-type.ts';

export type ErrorCode =
  | 'implementation-kind-missing'
  | 'implementation-kind-conflict'
  | 'implementation-orphan'
  | 'implementation-shared'
  | 'abstract-class-missing'
  | 'primary-condition-missing'
  | 'primary-condition-multiple'
  | 'primary-condition-not-pair'
  | 'event-class-obsolete'
  | 'event-class-unknown'
  | 'action-class-missing'
  | 'action-class-multiple'
  | 'action-class-not-class'
  | 'action-class-no-kind'
  | 'conditions-missing'
  | 'conditions-multiple'
  | 'conditions-not-pair'
  | 'condition-not-structure'
  | 'condition-not-closed';

export type WarningCode =
  | 'duplicate-fact'
  | 'implementation-missing'
  | 'implementation-duplicate'
  | 'legacy-vocabulary'
  | 'condition-never-fires'
  | 'condition-ignores-action-class'
  | 'result-condition-outside-result'
  | 'action-class-deactivated'
  | 'action-class-shared'
  | 'action-class-unserved'
  | 'trigger-cycle';

/** Why no event can pass an initiation condition. */
export type Obstacle =
  | 'never-raised'
  | 'empty'
  | 'not-a-link'
  | 'none-leaves'
  | 'none-enters'
  | 'none-touches'
  | 'several'
  | 'arc-for-edge'
  | 'edge-for-arc';

/** What is wrong with a specification, in terms of memory. Words and places are added later. */
export interface Finding {
  code: ErrorCode | WarningCode;
  /** The abstract agent, the implementation or the action class that it is about. */
  subject: ScAddr;
  /** The element at fault: the subject, unless it is a part of the specification. */
  element: ScAddr;
  /** Connectors that state the fault, the one to point at first. With none, the subject is pointed at. */
  connectors: ScAddr[];
  /** Further elements that the message names. */
  others?: ScAddr[];
  obstacle?: Obstacle;
}
