import { ScType, type ScAddr, type ScAgentContext } from '../index.ts';

/** The names by which a knowledge base steers the search agents, and those that their results use. */
export const KEYNODE_NAMES = [
  'system_element',
  'languages',
  'identification_relation',
  'order_relation',
  'decomposition_relation',
  'taxonomy_relation',
  'quasybinary_relation',
  'nonbinary_relation',
  'semantic_neighbourhood',
  'typical_semantic_neighbourhood',
  'nrel_identification',
  'nrel_sc_text_translation',
  'nrel_strict_inclusion',
  'nrel_key_sc_element_base_order',
  'nrel_inclusion',
  'nrel_main_idtf',
  'nrel_result',
  'rrel_key_sc_element',
  'rrel_main_key_sc_element',
  'action_finished',
  // No agent serves this class, but clients look it up.
  'action_full_pattern_search',
] as const;

export type Keynodes = Record<(typeof KEYNODE_NAMES)[number], ScAddr>;

/** A name that memory lacks becomes a plain node, which leaves sources free to give it a type. */
export function resolveKeynodes(context: ScAgentContext): Keynodes {
  const entries = KEYNODE_NAMES.map((name) => [
    name,
    context.resolveElementSystemIdentifier(name, ScType.ConstNode),
  ]);
  return Object.fromEntries(entries) as Keynodes;
}
