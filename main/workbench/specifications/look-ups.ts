// What the form and the console offer to pick from.
import { rolesOf } from '../../agents/specification/roles.ts';
import { targetsOf } from '../../agents/specification/stated.ts';
import { ACTION_KINDS, STANDARD_ACTION_CLASSES } from '../../agents/specification/vocabulary.ts';
import { findByIdentifier, identifierOf } from '../../memory/identifiers.ts';
import { incomingOf, isMember, membersOf } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isLink, isVariable, ScType, type ScAddr } from '../../memory/sc-type.ts';
import type { ArgumentRole, KnownAction } from '../api/specifications.ts';
import type { Inspector } from './inspector.ts';

const SUGGESTIONS = 40;
const ACTIONS = 50;
const USUAL_ELEMENTS = ['action_initiated', 'action_finished', 'action_finished_successfully'];
/** Every action is in some of these, so they do not tell one from another. */
const ACTION_STATE = /^action(_initiated|_finished.*)?$|^system_element$/;

export function suggestActionClasses(memory: ScMemory, text: string): string[] {
  return ACTION_KINDS.flatMap((kind) => targetsOf(memory, Keynodes[kind], Keynodes.nrel_inclusion))
    .flatMap(({ element }) => identifierOf(memory, element) ?? [])
    .filter(
      (name, index, names) =>
        name.includes(text) && !STANDARD_ACTION_CLASSES.has(name) && names.indexOf(name) === index,
    )
    .sort()
    .slice(0, SUGGESTIONS);
}

export function suggestElements(memory: ScMemory, text: string, linksOnly: boolean): string[] {
  if (text === '') return linksOnly ? [] : USUAL_ELEMENTS;
  const names: string[] = [];
  for (const link of memory.substrings.find(text)) {
    const pairs = incomingOf(memory, link, ScType.ConstCommonArc);
    const pair = pairs.find((each) => isMember(memory, Keynodes.nrel_system_identifier, each));
    if (!pair || (linksOnly && !isLink(memory.typeOf(memory.sourceOf(pair))))) continue;
    if (names.push(memory.contents.textOf(link)) === SUGGESTIONS) break;
  }
  return names.sort();
}

export function newestActions(memory: ScMemory): KnownAction[] {
  const actions = new Set(membersOf(memory, Keynodes.action_initiated).slice(-ACTIONS).reverse());
  return [...actions]
    .filter((addr) => !isVariable(memory.typeOf(addr)))
    .map((addr) => ({
      addr,
      label: identifierOf(memory, addr) ?? `#${addr}`,
      classes: incomingOf(memory, addr, ScType.ConstPermPosArc)
        .flatMap((arc) => identifierOf(memory, memory.sourceOf(arc)) ?? [])
        .filter((name) => !ACTION_STATE.test(name)),
    }));
}

export function argumentRoles({ memory, labels }: Inspector, actionClass: string): ArgumentRole[] {
  const label = (addr: ScAddr): string => labels.of(addr);
  return rolesOf(memory, findByIdentifier(memory, actionClass)).map(({ role, argument, isLink, classes }) => {
    const isFree = isVariable(memory.typeOf(argument));
    return {
      role: label(role),
      name: isFree ? labels.nameOf(argument)?.replace(/^[._]+/, '') : undefined,
      isLink,
      classes: classes.map(label),
      fixed: isFree ? undefined : label(argument),
    };
  });
}
