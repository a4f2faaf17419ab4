// The names that specifications are made of, and the older names that they replace.
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScAddr } from '../../memory/sc-type.ts';

export const ACTION_KINDS = [
  'information_action',
  'receptor_action',
  'effector_action',
  'behavioral_action',
] as const;

export const PLATFORM_CLASSES = [
  Keynodes.platform_dependent_abstract_sc_agent,
  Keynodes.platform_independent_abstract_sc_agent,
];

export const SPECIFICATION_RELATIONS = [
  Keynodes.nrel_primary_initiation_condition,
  Keynodes.nrel_sc_agent_action_class,
  Keynodes.nrel_initiation_condition_and_result,
];

/** The action classes that the built-in module serves. */
export const STANDARD_ACTION_CLASSES: ReadonlySet<string> = new Set([
  'action_search_all_output_const_pos_arcs',
  'action_search_all_output_const_pos_arcs_with_rel',
  'action_search_all_input_const_pos_arcs',
  'action_search_all_input_const_pos_arcs_with_rel',
  'action_search_all_identifiers',
  'action_search_all_identified_elements',
  'action_search_decomposition',
  'action_search_all_subclasses_in_quasybinary_relation',
  'action_search_all_superclasses_in_quasybinary_relation',
  'action_search_links_of_relation_connected_with_element',
  'action_search_full_semantic_neighborhood',
  'action_erase_elements',
]);

/** Each event class from before sc-machine 0.10, with its name today. */
export const OBSOLETE_EVENT_CLASSES: ReadonlyMap<string, string> = new Map([
  ['sc_event_add_output_arc', 'sc_event_after_generate_outgoing_arc'],
  ['sc_event_add_input_arc', 'sc_event_after_generate_incoming_arc'],
  ['sc_event_add_edge', 'sc_event_after_generate_edge'],
  ['sc_event_remove_output_arc', 'sc_event_before_erase_outgoing_arc'],
  ['sc_event_remove_input_arc', 'sc_event_before_erase_incoming_arc'],
  ['sc_event_remove_edge', 'sc_event_before_erase_edge'],
  ['sc_event_remove_element', 'sc_event_before_erase_element'],
  ['sc_event_content_changed', 'sc_event_before_change_link_content'],
  ['sc_event_change_content', 'sc_event_before_change_link_content'],
  ['sc_event_change_link_content', 'sc_event_before_change_link_content'],
]);

/** Commands have a life cycle of their own, so no renaming makes an action of one. */
export const LEGACY_NAMES: ReadonlyMap<string, string | undefined> = new Map([
  ['question', 'action'],
  ['question_initiated', 'action_initiated'],
  ['question_finished', 'action_finished'],
  ['question_finished_successfully', 'action_finished_successfully'],
  ['question_finished_unsuccessfully', 'action_finished_unsuccessfully'],
  ['nrel_answer', 'nrel_result'],
  ['command_initiated', undefined],
]);

export interface EventKind {
  /** What the event is raised for. `element` is the subscription element itself, or its content. */
  about: 'outgoing' | 'incoming' | 'edge' | 'connector' | 'element';
  generates: boolean;
}

/** The event classes that are ever raised. */
export const EVENT_KINDS: ReadonlyMap<ScAddr, EventKind> = new Map<ScAddr, EventKind>([
  [Keynodes.sc_event_after_generate_outgoing_arc, { about: 'outgoing', generates: true }],
  [Keynodes.sc_event_after_generate_incoming_arc, { about: 'incoming', generates: true }],
  [Keynodes.sc_event_after_generate_edge, { about: 'edge', generates: true }],
  [Keynodes.sc_event_after_generate_connector, { about: 'connector', generates: true }],
  [Keynodes.sc_event_before_erase_outgoing_arc, { about: 'outgoing', generates: false }],
  [Keynodes.sc_event_before_erase_incoming_arc, { about: 'incoming', generates: false }],
  [Keynodes.sc_event_before_erase_edge, { about: 'edge', generates: false }],
  [Keynodes.sc_event_before_erase_connector, { about: 'connector', generates: false }],
  [Keynodes.sc_event_before_erase_element, { about: 'element', generates: false }],
  [Keynodes.sc_event_before_change_link_content, { about: 'element', generates: false }],
]);
