import { findByIdentifier } from '../../memory/identifiers.ts';
import { Keynodes } from '../../memory/keynodes.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import { overLimit } from '../limits.ts';
import type { Session } from '../session.ts';
import type { Answer } from './answer.ts';
import {
  asAddress,
  asObject,
  asString,
  asWholeNumber,
  mapList,
  RequestError,
  wrong,
  type Fields,
} from './fields.ts';

const CLASSES_OF_VERSION_0_9 = new Map<string, ScAddr>([
  ['add_outgoing_edge', Keynodes.sc_event_after_generate_outgoing_arc],
  ['add_ingoing_edge', Keynodes.sc_event_after_generate_incoming_arc],
  ['remove_outgoing_edge', Keynodes.sc_event_before_erase_outgoing_arc],
  ['remove_ingoing_edge', Keynodes.sc_event_before_erase_incoming_arc],
  ['delete_element', Keynodes.sc_event_before_erase_element],
  ['content_change', Keynodes.sc_event_before_change_link_content],
]);

export function answerEvents(payload: unknown, session: Session): Answer {
  const { create, delete: remove } = asObject(payload, 'payload');
  if (create === undefined && remove === undefined)
    throw new RequestError('payload needs "create" or "delete"');
  const removed =
    remove === undefined ? [] : mapList(remove, 'delete', (item) => asWholeNumber(item, 'a subscription'));
  const created = create === undefined ? undefined : subscribeToAll(create, session);
  for (const number of removed) session.subscriptions.remove(number);
  return { payload: JSON.stringify(created ?? removed) };
}

/** Subscriptions are no part of a transaction, so a failed batch takes its own back. */
function subscribeToAll(list: unknown, session: Session): number[] {
  const made: number[] = [];
  try {
    mapList(list, 'create', (item) => made.push(subscribe(asObject(item, 'a subscription'), session)));
    return made;
  } catch (error) {
    for (const number of made) session.subscriptions.remove(number);
    throw error;
  }
}

function subscribe({ type, addr }: Fields, { memory, limits, subscriptions }: Session): number {
  const name = asString(type, '"type"');
  const eventClass = CLASSES_OF_VERSION_0_9.get(name) ?? findByIdentifier(memory, name);
  if (eventClass === 0)
    throw wrong('"type"', 'an event class, such as sc_event_after_generate_outgoing_arc', name);
  if (subscriptions.all.size >= limits.subscriptionsPerClient) {
    throw new RequestError(overLimit(limits, 'subscriptionsPerClient'));
  }
  return subscriptions.add(eventClass, asAddress(addr, '"addr"'));
}
