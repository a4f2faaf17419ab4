// The order of an article's sections, and of the members of a set.
import { ScType, type ScAddr } from '../memory/sc-type.ts';
import { Keynodes } from '../memory/keynodes.ts';
import type { Reader } from './reader.ts';

const USUAL_ORDER = [
  'nrel_section_base_order',
  'nrel_main_idtf',
  'nrel_system_identifier',
  'nrel_idtf',
  'nrel_inclusion',
  'nrel_section_decomposition',
  'rrel_key_sc_element',
  'nrel_logo',
  'nrel_location',
];
const byName = new Intl.Collator('en', { numeric: true }).compare;

export interface Heading {
  attributes: { identifier?: string; type: ScType }[];
  incoming: boolean;
}

/** Non-role relations, then roles, then bare connectors; in each, the usual ones first. */
function rankOf({ attributes: [first] }: Heading): number {
  if (!first) return 200;
  const isRole = first.type === ScType.ConstNodeRole || first.identifier?.startsWith('rrel_');
  const listed = USUAL_ORDER.indexOf(first.identifier ?? '');
  return (isRole ? 100 : 0) + (listed < 0 ? USUAL_ORDER.length : listed);
}

export function compareHeadings(a: Heading, b: Heading): number {
  const [nameA, nameB] = [a, b].map(({ attributes }) => attributes[0]?.identifier ?? '');
  return rankOf(a) - rankOf(b) || Number(a.incoming) - Number(b.incoming) || byName(nameA, nameB);
}

/** The arcs of a set in the order that is stated between them, or between their members. */
export function inSequence(reader: Reader, arcs: ScAddr[]): ScAddr[] {
  const { memory } = reader;
  const arcTo = new Map(arcs.map((arc) => [memory.targetOf(arc), arc]));
  const known = new Set(arcs);
  const successors = new Map<ScAddr, ScAddr>();
  for (const arc of arcs) {
    const [nextMember] = reader.related(memory.targetOf(arc), reader.keynode('nrel_section_base_order'));
    const next = reader.related(arc, Keynodes.nrel_basic_sequence)[0] ?? arcTo.get(nextMember);
    if (known.has(next)) successors.set(arc, next);
  }
  const followers = new Set(successors.values());
  const ordered = new Set<ScAddr>();
  for (const first of [...arcs.filter((arc) => !followers.has(arc)), ...arcs]) {
    for (let arc: ScAddr | undefined = first; arc && !ordered.has(arc); arc = successors.get(arc))
      ordered.add(arc);
  }
  return [...ordered];
}
