import { findByIdentifier, requireValidIdentifier, resolveIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Session } from '../session.ts';
import { BatchBudget, type Answer } from './answer.ts';
import { asNodeType } from './elements.ts';
import { asObject, asString, asType, mapList, wrong, type Fields } from './fields.ts';

export function answerKeynodes(payload: unknown, session: Session): Answer {
  const budget = new BatchBudget(session.limits);
  const keynodes = mapList(payload, 'payload', (command) => {
    budget.beginItem();
    return keynodeOf(session.memory, asObject(command, 'a command'));
  });
  for (const keynode of keynodes) session.noteKeynode(keynode);
  return { payload: JSON.stringify(keynodes) };
}

function keynodeOf(memory: ScMemory, { command, idtf, elType }: Fields): ScAddr {
  if (command !== 'find' && command !== 'resolve') throw wrong('"command"', 'find or resolve', command);
  const name = asString(idtf, '"idtf"');
  const type = command === 'resolve' ? asType(elType, '"elType"') : 0;
  if (type !== 0) return resolveIdentifier(memory, name, asNodeType(type));
  requireValidIdentifier(name);
  return findByIdentifier(memory, name);
}
