// One client's turn: a few requests, each a transaction, then one commit, then their replies.
import { messageOf } from '../memory/errors.ts';
import { textFrame } from './frames.ts';
import { Postponed } from './pace.ts';
import { HEALTH_CHECK, type Request } from './request.ts';
import { REQUEST_TYPES, requestTypeOf } from './requests/request-types.ts';
import type { Session } from './session.ts';

export interface Turn {
  frames: string;
  /** Whether the connection is to be closed after them. */
  closes: boolean;
  /** Whether the next request has to wait for the end of a rest. */
  isPostponed: boolean;
}

interface Reply {
  request: Request;
  text: string;
  error: string | undefined;
  durationMs: number;
  isPostponed?: boolean;
}

const TURN_MS = 4;
const TURN_REQUESTS = 256;
const INVALID_MESSAGE = 'Invalid request message';
const LONGEST_LOGGED_ERROR = 500;

/** Serves requests from the front of the inbox. For a client that has left, only its writes are still done. */
export function serveTurn(inbox: Request[], session: Session, isListening: boolean): Turn {
  const ends = performance.now() + TURN_MS;
  const replies: Reply[] = [];
  let taken = 0;
  let isPostponed = false;
  while (taken < inbox.length && taken < TURN_REQUESTS) {
    const request = inbox[taken];
    const isAlone = needsOwnTurn(request);
    if (taken > 0 && (isAlone || performance.now() > ends)) break;
    if (isListening || REQUEST_TYPES.get(request.type)?.writes) {
      const reply = run(request, session);
      isPostponed = reply.isPostponed === true;
      if (isPostponed) break;
      replies.push(reply);
    }
    taken++;
    if (isAlone) break;
  }
  const closes = inbox.splice(0, taken)[0]?.type === HEALTH_CHECK;

  let frames = '';
  for (const reply of committed(replies, session)) {
    frames += textFrame(reply.text);
    record(reply, session);
  }
  return { frames, closes, isPostponed };
}

/** Earlier changes must raise their events before a subscription ends, and nothing follows a health check. */
function needsOwnTurn({ type }: Request): boolean {
  return type === 'events' || type === HEALTH_CHECK;
}

function run(request: Request, session: Session): Reply {
  const { id, type, payload } = request;
  if (type === HEALTH_CHECK) return { request, text: '"OK"', error: undefined, durationMs: 0 };
  if (id === undefined)
    return { request, text: `"${INVALID_MESSAGE}"`, error: INVALID_MESSAGE, durationMs: 0 };

  const started = performance.now();
  try {
    const answer = session.memory.transaction(() => requestTypeOf(type).answer(payload, session));
    const error = answer.errors?.[0]?.message;
    const outcome = error === undefined ? '1,"errors":[]' : `0,"errors":${JSON.stringify(answer.errors)}`;
    const text = `{"id":${id},"event":0,"status":${outcome},"payload":${answer.payload}${answer.extra ?? ''}}`;
    return { request, text, error, durationMs: performance.now() - started };
  } catch (error) {
    const reply = failure(request, messageOf(error), performance.now() - started);
    return { ...reply, isPostponed: error instanceof Postponed };
  }
}

function failure(request: Request, error: string, durationMs: number): Reply {
  const payload = REQUEST_TYPES.get(request.type)?.failurePayload ?? '[]';
  const text = `{"id":${request.id},"event":0,"status":0,"errors":${JSON.stringify(error)},"payload":${payload}}`;
  return { request, text, error, durationMs };
}

function committed(replies: Reply[], session: Session): Reply[] {
  try {
    session.memory.commit();
    return replies;
  } catch (error) {
    // All of them were undone. One by one, the reads and the writes that still fit get their answers.
    if (replies.length > 1)
      return replies.flatMap(({ request }) => committed([run(request, session)], session));
    return replies.map(({ request, durationMs }) =>
      failure(
        request,
        `Nothing was changed, because it could not be stored: ${messageOf(error)}`,
        durationMs,
      ),
    );
  }
}

function record({ request, error, durationMs }: Reply, session: Session): void {
  session.requestCount++;
  const type = REQUEST_TYPES.has(request.type) || request.type === HEALTH_CHECK ? request.type : 'invalid';
  session.log.add(session.id, type, request.excerpt, durationMs, error?.slice(0, LONGEST_LOGGED_ERROR));
}
