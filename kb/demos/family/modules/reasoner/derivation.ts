// Reads back the notes that rules leave on their conclusions.
import { ScType, type ScAddr, type ScAgentContext } from 'ostis-workstation';

export const LANGUAGES = ['lang_en', 'lang_ru'] as const;
type Language = (typeof LANGUAGES)[number];

const GIVEN = { lang_en: 'given', lang_ru: 'дано' };
/** Wide spaces, which views do not collapse. */
const INDENT = '\u2003\u2003';

export interface Derivation {
  fact: ScAddr;
  /** 0 for a fact that was given. */
  rule: ScAddr;
  premises: Derivation[];
}

/** It ends, because a premise is always older than its conclusion. */
export function derivationOf(context: ScAgentContext, fact: ScAddr): Derivation {
  const { ConstCommonArc, Connector, ConstPermPosArc } = ScType;
  const premises = context.createIterator5(fact, ConstCommonArc, Connector, ConstPermPosArc, 'nrel_premise');
  return {
    fact,
    rule: context.searchElementByNonRoleRelation(fact, 'nrel_derived_by'),
    premises: Array.from(premises, ([, , premise]) => derivationOf(context, premise)),
  };
}

/** What a picture of the derivation needs: each fact with its ends and its relation. */
export function elementsOf(context: ScAgentContext, { fact, premises }: Derivation): ScAddr[] {
  return [
    ...context.getConnectorIncidentElements(fact),
    ...(relationOf(context, fact) ?? [fact]),
    ...premises.flatMap((premise) => elementsOf(context, premise)),
  ];
}

/** A line for each fact, with its premises indented below it. */
export function describe(context: ScAgentContext, derivation: Derivation, language: Language): string[] {
  const { fact, rule, premises } = derivation;
  const name = (element: ScAddr): string => nameOf(context, element, language);
  const [subject, object] = context.getConnectorIncidentElements(fact).map(name);
  const [relation] = relationOf(context, fact) ?? [];
  const statement = relation ? `${subject} ⇒ ${name(relation)}: ${object}` : `${object} ∈ ${subject}`;
  const reasons = premises.flatMap((premise) => describe(context, premise, language));
  return [`${statement} (${rule ? name(rule) : GIVEN[language]})`, ...reasons.map((line) => INDENT + line)];
}

/** The triple `relation -> fact`. A fact such as `concept_woman -> marya` has none. */
function relationOf(context: ScAgentContext, fact: ScAddr): ScAddr[] | undefined {
  const [triple] = context.createIterator3(ScType.ConstNodeNonRole, ScType.ConstPermPosArc, fact);
  return triple;
}

function nameOf(context: ScAgentContext, element: ScAddr, language: Language): string {
  const template = `_element _=> nrel_main_idtf:: _name;; ${language} _-> _name;;`;
  const [match] = context.searchByTemplate(template, { _element: element });
  return match ? context.getLinkText(match.get('_name')) : context.getElementSystemIdentifier(element);
}
