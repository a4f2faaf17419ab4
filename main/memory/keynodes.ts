// The keynodes of an empty memory. Their order fixes their addresses, so it is part of the store format.
import { ScType, type ScAddr } from './sc-type.ts';

const RELATIONS = [
  'nrel_system_identifier',
  'nrel_basic_sequence',
  'nrel_identified_user',
  'nrel_idtf',
  'nrel_inclusion',
  'nrel_initiation_condition_and_result',
  'nrel_main_idtf',
  'nrel_max_customer_waiting_time_for_action_to_finish',
  'nrel_primary_initiation_condition',
  'nrel_result',
  'nrel_sc_agent_action_class',
  'nrel_sc_agent_program',
  'nrel_scs_global_idtf',
  'nrel_user_action_class',
  'nrel_user_action_class_within_sc_structure',
  'nrel_users_set_action_class',
  'nrel_users_set_action_class_within_sc_structure',
] as const;
const ROLES = [
  'rrel_1',
  'rrel_2',
  'rrel_3',
  'rrel_4',
  'rrel_5',
  'rrel_6',
  'rrel_7',
  'rrel_8',
  'rrel_9',
  'rrel_10',
  'rrel_11',
  'rrel_12',
  'rrel_13',
  'rrel_14',
  'rrel_15',
  'rrel_16',
  'rrel_17',
  'rrel_18',
  'rrel_19',
  'rrel_20',
  'rrel_last',
  'rrel_key_sc_element',
  'rrel_main_key_sc_element',
] as const;

const EVENT_CLASSES = [
  'sc_event_after_generate_connector',
  'sc_event_after_generate_outgoing_arc',
  'sc_event_after_generate_incoming_arc',
  'sc_event_after_generate_edge',
  'sc_event_before_erase_connector',
  'sc_event_before_erase_outgoing_arc',
  'sc_event_before_erase_incoming_arc',
  'sc_event_before_erase_edge',
  'sc_event_before_erase_element',
  'sc_event_before_change_link_content',
  'sc_event_unknown',
] as const;

const BINARY_TYPES = [
  'binary_string',
  'binary_custom',
  'binary_float',
  'binary_double',
  'binary_int8',
  'binary_int16',
  'binary_int32',
  'binary_int64',
  'binary_uint8',
  'binary_uint16',
  'binary_uint32',
  'binary_uint64',
] as const;

const ACTION_STATES = ['action_initiated', 'action_finished', 'action_deactivated'] as const;

const OTHER_CLASSES = [
  'abstract_sc_agent',
  'action',
  'action_erase_from_sc_memory',
  'action_erase_permissions_from_sc_memory',
  'action_finished_successfully',
  'action_finished_unsuccessfully',
  'action_finished_with_error',
  'action_generate_in_sc_memory',
  'action_generate_permissions_in_sc_memory',
  'action_read_from_sc_memory',
  'action_read_permissions_from_sc_memory',
  'action_state',
  'behavioral_action',
  'binary_type',
  'concept_authenticated_user',
  'concept_authentication_request_user',
  'concept_guest_user',
  'effector_action',
  'information_action',
  'lang_ru',
  'platform_dependent_abstract_sc_agent',
  'platform_independent_abstract_sc_agent',
  'receptor_action',
  'sc_event',
] as const;

const GROUPS = [
  // First, so that the address of rrel_N is N, and a position can stand wherever its role can.
  { names: ROLES, type: ScType.ConstNodeRole, set: undefined },
  { names: RELATIONS, type: ScType.ConstNodeNonRole, set: undefined },
  { names: OTHER_CLASSES, type: ScType.ConstNodeClass, set: undefined },
  { names: EVENT_CLASSES, type: ScType.ConstNodeNonRole, set: 'sc_event' },
  { names: BINARY_TYPES, type: ScType.ConstNodeClass, set: 'binary_type' },
  { names: ACTION_STATES, type: ScType.ConstNodeClass, set: 'action_state' },
  { names: ['myself'], type: ScType.ConstNode, set: undefined },
] as const;

export type KeynodeName = (typeof GROUPS)[number]['names'][number];

export interface CoreKeynode {
  name: KeynodeName;
  type: ScType;
  /** The core class that holds it, if any. */
  set: KeynodeName | undefined;
}

/** In the order of their addresses, from 1. */
export const CORE_KEYNODES: readonly CoreKeynode[] = GROUPS.flatMap(({ names, type, set }) =>
  names.map((name) => ({ name, type, set })),
);

/** The address of each core keynode. It is the same in every memory. */
export const Keynodes = Object.freeze(
  Object.fromEntries(CORE_KEYNODES.map(({ name }, index) => [name, index + 1])),
) as Readonly<Record<KeynodeName, ScAddr>>;
