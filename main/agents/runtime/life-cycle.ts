// The facts that say how far an action or a command has come.
import { findByIdentifier, resolveIdentifier } from '../../memory/identifiers.ts';
import { generateRelation, incomingOf, isMember } from '../../memory/iterators.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import { generateValueLink } from '../../memory/link-values.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { ScType, type ScAddr } from '../../memory/sc-type.ts';
import { actionKindOf } from '../specification/reader.ts';
import { addMember, newestRelated } from './relations.ts';

const { ConstCommonArc, ConstNodeClass, ConstNodeStructure, ConstPermPosArc } = ScType;

const WAITING_TIME = Keynodes.nrel_max_customer_waiting_time_for_action_to_finish;
const GENERAL_CLASSES = new Set([
  Keynodes.action,
  Keynodes.action_initiated,
  Keynodes.action_finished,
  Keynodes.action_finished_successfully,
  Keynodes.action_finished_unsuccessfully,
  Keynodes.action_finished_with_error,
]);

export const isFinished = (memory: ScMemory, action: ScAddr): boolean =>
  isMember(memory, Keynodes.action_finished, action);

/** Whether the action exists and has not been finished. */
export const isOpen = (memory: ScMemory, action: ScAddr): boolean =>
  memory.exists(action) && !isFinished(memory, action);

export const resultOf = (memory: ScMemory, action: ScAddr): ScAddr =>
  newestRelated(memory, action, ConstCommonArc, Keynodes.nrel_result);

export const holdersOf = (memory: ScMemory, element: ScAddr): ScAddr[] =>
  incomingOf(memory, element, ConstPermPosArc).map((arc) => memory.sourceOf(arc));

/** A holder that is included in a kind of action, or else a class node, or else any holder; 0 if there is none. */
export function classOfAction(memory: ScMemory, action: ScAddr): ScAddr {
  const holders = holdersOf(memory, action).filter((holder) => !GENERAL_CLASSES.has(holder));
  return (
    holders.find((holder) => actionKindOf(memory, holder) !== 0) ??
    holders.find((holder) => memory.typeOf(holder) === ConstNodeClass) ??
    holders.find((holder) => memory.typeOf(holder) !== ConstNodeStructure) ??
    0
  );
}

/** It is put in `action` too, since py-sc-kpm's agents take no other. */
export function generateAction(memory: ScMemory, classes: ScAddr[]): ScAddr {
  const action = memory.generateNode(ScType.ConstNode);
  for (const actionClass of classes) addMember(memory, actionClass, action);
  if (!classes.includes(Keynodes.action)) addMember(memory, Keynodes.action, action);
  return action;
}

export const waitingTimeLinkOf = (memory: ScMemory, action: ScAddr): ScAddr =>
  newestRelated(memory, action, ConstCommonArc, WAITING_TIME);

/** Says how long the one who asks will wait, unless that is said already. */
export function stateWaitingTime(memory: ScMemory, action: ScAddr, milliseconds: number): void {
  if (waitingTimeLinkOf(memory, action) !== 0) return;
  const link = generateValueLink(memory, ScType.ConstNodeLink, String(Math.round(milliseconds)), 'string');
  generateRelation(memory, action, ConstCommonArc, link, WAITING_TIME);
}

function attachResult(memory: ScMemory, task: ScAddr, collected: ScAddr): ScAddr {
  const attached = resultOf(memory, task);
  if (attached !== 0) return attached;
  const result = memory.exists(collected) ? collected : memory.generateNode(ConstNodeStructure);
  generateRelation(memory, task, ConstCommonArc, result, Keynodes.nrel_result);
  return result;
}

function addNote(memory: ScMemory, result: ScAddr, note: string | undefined): void {
  if (note) addMember(memory, result, generateValueLink(memory, ScType.ConstNodeLink, note, 'string'));
}

/** `outcome` and `result` may be 0. The note becomes a link in the result. Waiters wake on the last arc. */
export function finishAction(
  memory: ScMemory,
  action: ScAddr,
  outcome: ScAddr,
  result: ScAddr,
  note?: string,
): void {
  addNote(memory, attachResult(memory, action, result), note);
  if (outcome !== 0) addMember(memory, outcome, action);
  addMember(memory, Keynodes.action_finished, action);
}

export type CommandState = 'command_initiated' | 'command_in_progress' | 'command_finished';

export const resolveClass = (memory: ScMemory, name: string): ScAddr =>
  resolveIdentifier(memory, name, ConstNodeClass);

export const isCommandIn = (memory: ScMemory, state: CommandState, command: ScAddr): boolean =>
  isMember(memory, findByIdentifier(memory, state), command);

/** Puts the command in one state, and takes it out of the earlier ones. */
export function moveCommand(memory: ScMemory, command: ScAddr, state: CommandState): void {
  const earlier = ['command_initiated', 'command_in_progress'].map((name) => findByIdentifier(memory, name));
  memory.erase(
    incomingOf(memory, command, ConstPermPosArc).filter((arc) => earlier.includes(memory.sourceOf(arc))),
  );
  addMember(memory, resolveClass(memory, state), command);
}

export function finishCommand(
  memory: ScMemory,
  command: ScAddr,
  code: string,
  result: ScAddr,
  note?: string,
): void {
  const attached = attachResult(memory, command, result);
  addNote(memory, attached, note);
  addMember(memory, resolveClass(memory, code), attached);
  moveCommand(memory, command, 'command_finished');
}
