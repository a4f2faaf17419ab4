// What each field of the form does to the text. An empty list means that the text offers no safe place.
import { contourText } from '../../main/scs/editing/contours.ts';
import type { Outline } from '../../main/scs/editing/outline.ts';
import { addClause, addSentence, addMember, insert } from '../../main/scs/editing/splices.ts';
import { removeItem, replace, type Splice } from '../../main/scs/editing/splices.ts';
import {
  nameOf,
  PLATFORM_CLASSES,
  type ConditionEnd,
  type Fact,
  type Mention,
} from './specification-text.ts';
import type { SpecificationText } from './specification-text.ts';

export interface FileSplice extends Splice {
  file: string;
}

function inFile(outline: Outline, splices: (Splice | undefined)[] | undefined): FileSplice[] {
  return (splices ?? []).flatMap((splice) => (splice ? [{ ...splice, file: outline.tree.file }] : []));
}

function replaceTerm({ outline, term }: Mention, text: string): FileSplice[] {
  return inFile(outline, [replace(term, text)]);
}

function state(subject: Mention | undefined, clause: string): FileSplice[] {
  return subject ? inFile(subject.outline, [addClause(subject.outline, subject.term, clause)]) : [];
}

function appendSentence({ outline, term }: Mention, sentence: string): FileSplice[] {
  return inFile(outline, [addSentence(outline, term, sentence)]);
}

/**
 * Gives a fact another end. An end that heads a sentence may be shared with other facts, and then this
 * fact is taken out and `restated` is written in its place.
 */
function replaceEnd(fact: Fact, name: string, restated: string): FileSplice[] {
  const { outline, term, written } = fact;
  const isShared = outline.connectors.some(
    (other) => other !== written && [other.source, other.target].includes(term),
  );
  if (written.node.kind === 'pair' || written.node.term === term || !isShared) return replaceTerm(fact, name);
  const removal = removeItem(outline, written.node);
  return removal ? [...inFile(outline, removal), ...appendSentence(fact, restated)] : [];
}

export function rename(text: SpecificationText, element: Mention, name: string): FileSplice[] {
  const mentions = text.mentionsOf(element);
  return (mentions.length > 0 ? mentions : [element]).flatMap((mention) => replaceTerm(mention, name));
}

/** Whichever of the two is left out stays as it is, or becomes that of an action agent. */
export function setPrimaryCondition(
  text: SpecificationText,
  { eventClass, element }: { eventClass?: string; element?: string },
): FileSplice[] {
  const pair = text.pairOf(text.primaryCondition);
  if (pair) {
    return [
      ...(eventClass ? replaceTerm(pair.source, eventClass) : []),
      ...(element ? replaceTerm(pair.target, element) : []),
    ];
  }
  const written = `(${eventClass ?? 'sc_event_after_generate_outgoing_arc'} => ${element ?? 'action_initiated'})`;
  return text.primaryCondition
    ? replaceTerm(text.primaryCondition, written)
    : state(text.agent, `=> nrel_primary_initiation_condition: ${written}`);
}

export function setActionClass(text: SpecificationText, name: string): FileSplice[] {
  return text.actionClass
    ? replaceEnd(text.actionClass, name, `${nameOf(text.agent)} => nrel_sc_agent_action_class: ${name};;`)
    : state(text.agent, `=> nrel_sc_agent_action_class: ${name}`);
}

/** A class that gets its first kind also gets the class type, unless it has it. */
export function setActionKind(text: SpecificationText, kind: string): FileSplice[] {
  const { actionClass, actionKind } = text;
  const name = nameOf(actionClass);
  if (!actionClass || !name) return [];
  if (actionKind) return replaceEnd(actionKind, kind, `${name} <= nrel_inclusion: ${kind};;`);
  const isTyped = text.classesOf(actionClass).some((found) => nameOf(found) === 'sc_node_class');
  return appendSentence(
    actionClass,
    `${name}${isTyped ? '' : '\n  <- sc_node_class;'}\n  <= nrel_inclusion: ${kind};;`,
  );
}

/** A structure that is included from another file, or put together arc by arc, is edited in the text. */
export function canEditCondition(text: SpecificationText, end: ConditionEnd): boolean {
  const structure = text.condition(end);
  const contour = text.contourOf(structure);
  return contour ? !contour.term.include : text.membersOf(structure).length === 0;
}

export function setCondition(text: SpecificationText, end: ConditionEnd, body: string): FileSplice[] {
  const structure = text.condition(end);
  if (!structure) return addConditions(text, { initiation: '', result: '', [end]: body });
  const contour = text.contourOf(structure);
  if (contour) {
    const { outline, term } = contour;
    return inFile(outline, [{ ...insert(outline, term.start, contourText(body)), end: term.end }]);
  }
  const name = nameOf(structure);
  return name ? appendSentence(structure, `${name} = ${contourText(body)};;`) : [];
}

function addConditions(text: SpecificationText, bodies: Record<ConditionEnd, string>): FileSplice[] {
  const place = text.conditions ?? text.agent;
  if (!place) return [];
  const initiation = freshName(text, 'initiation_condition');
  const result = freshName(text, 'result_condition');
  const pair = `(${initiation} => ${result})`;
  const link = text.conditions
    ? replaceTerm(text.conditions, pair)
    : state(text.agent, `=> nrel_initiation_condition_and_result: ${pair}`);
  const structures = [
    `${initiation} = ${contourText(bodies.initiation)};;`,
    `${result} = ${contourText(bodies.result)};;`,
  ];
  return [...link, ...appendSentence(place, structures.join('\n\n'))];
}

function freshName(text: SpecificationText, purpose: string): string {
  const base = `..${nameOf(text.agent)?.replace(/^\.+/, '')}_${purpose}`;
  let name = base;
  for (let number = 2; text.uses(name); number++) name = `${base}_${number}`;
  return name;
}

export function addKeyElement(text: SpecificationText, name: string): FileSplice[] {
  const { keySet } = text;
  if (!keySet) return state(text.agent, `<= nrel_sc_agent_key_sc_elements: { ${name} }`);
  const set = keySet.outline.resolve(keySet.term);
  if (set.kind !== 'set' && set.kind !== 'vector') return state(keySet, `-> ${name}`);
  return inFile(keySet.outline, [addMember(keySet.outline, set, name)]);
}

export function removeKeyElement(text: SpecificationText, index: number): FileSplice[] {
  const { keySet, keyElements } = text;
  const { outline, item } = keyElements[index];
  // SCs has no empty set, so the last member takes the whole fact with it.
  const setItem = keySet?.written.node;
  const removed =
    keyElements.length === 1 && setItem === outline.parentOf(outline.parentOf(item) ?? item) ? setItem : item;
  return removed?.kind === 'item' ? inFile(outline, removeItem(outline, removed)) : [];
}

export function setImplementation(text: SpecificationText, name: string): FileSplice[] {
  return text.implementation
    ? rename(text, text.implementation, name)
    : state(text.agent, `=> nrel_inclusion: ${name} (* <- ${PLATFORM_CLASSES[0]};; *)`);
}

export function setPlatform(text: SpecificationText, platformClass: string): FileSplice[] {
  const platform = text.platformOf(text.implementation);
  const clause = `<- ${platformClass}`;
  if (!platform) return state(text.implementation, clause);
  return replaceEnd(platform, platformClass, `${nameOf(text.implementation)} ${clause};;`);
}
