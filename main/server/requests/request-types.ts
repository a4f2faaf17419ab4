import { Keynodes } from '../../memory/keynodes.ts';
import type { Session } from '../session.ts';
import type { Answer } from './answer.ts';
import { answerContent } from './content.ts';
import { checkElements, createElements, deleteElements } from './elements.ts';
import { answerEvents } from './events.ts';
import { wrong } from './fields.ts';
import { answerKeynodes } from './keynodes.ts';
import { createElementsByScs, parseScs } from './scs.ts';
import { answerGenerate, answerSearch, NO_TEMPLATE_RESULT } from './templates.ts';

interface RequestType {
  /** Runs inside a transaction. Whatever it throws fails the whole request. */
  answer(payload: unknown, session: Session): Answer;
  writes: boolean;
  /** Clients read the payload before the errors, so it keeps its usual shape: a list, unless given here. */
  failurePayload?: string;
}

export const REQUEST_TYPES: ReadonlyMap<string, RequestType> = new Map([
  ['connection_info', { answer: connectionInfo, writes: false }],
  ['create_elements', { answer: createElements, writes: true }],
  ['check_elements', { answer: checkElements, writes: false }],
  ['delete_elements', { answer: deleteElements, writes: true }],
  ['content', { answer: answerContent, writes: true }],
  ['keynodes', { answer: answerKeynodes, writes: true }],
  ['search_template', { answer: answerSearch, writes: false, failurePayload: NO_TEMPLATE_RESULT }],
  ['generate_template', { answer: answerGenerate, writes: true, failurePayload: NO_TEMPLATE_RESULT }],
  ['create_elements_by_scs', { answer: createElementsByScs, writes: true }],
  ['parse_scs', { answer: parseScs, writes: false }],
  ['events', { answer: answerEvents, writes: false }],
]);

export function requestTypeOf(name: string): RequestType {
  const type = REQUEST_TYPES.get(name);
  if (type) return type;
  throw wrong('type', `one of ${[...REQUEST_TYPES.keys()].join(', ')}`, name || undefined);
}

/** sc-machine gives the two fields with no envelope, so they stand at the top level too. */
function connectionInfo(_payload: unknown, session: Session): Answer {
  const fields = `"connection_id":${session.id},"user_addr":${Keynodes.myself}`;
  return { payload: `{${fields}}`, extra: `,${fields}` };
}
