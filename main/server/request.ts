// The envelope of a request.
import { isUtf8 } from 'node:buffer';
import { isObject, WRITTEN_AS_FLOAT, type Fields } from './requests/fields.ts';

export interface Request {
  /** Absent if the message is no request at all, and in a health check. */
  id: number | undefined;
  /** Empty if it is absent or not a string. */
  type: string;
  payload: unknown;
  excerpt: string;
}

export const HEALTH_CHECK = 'healthcheck';

const EXCERPT_BYTES = 400;
/** More than the largest batch has. Millions more would keep `JSON.parse` busy for many seconds. */
const MOST_BRACKETS = 2_000_000;
const WHOLE_FLOAT_CONTENT = /"content"\s*:\s*-?\d+(\.0+\b(?![eE])|(\.\d+)?[eE][+-]?\d+)/g;
const [QUOTE, BACKSLASH, BRACKET, BRACE] = Buffer.from('"\\[{');

export function readRequest(data: Buffer): Request {
  const text = data.toString();
  // Decoded afresh, because a slice would keep the whole message alive in the log.
  const excerpt = data.length <= EXCERPT_BYTES ? text : `${data.toString('utf8', 0, EXCERPT_BYTES)}…`;
  const message = isUtf8(data) && !hasTooManyBrackets(data) ? parseMessage(text) : undefined;
  if (!message) return { id: undefined, type: '', payload: undefined, excerpt };
  const { id, type, payload } = message;
  const isWhole = Number.isFinite(id) && payload !== undefined && type !== HEALTH_CHECK;
  return {
    id: isWhole ? (id as number) : undefined,
    type: typeof type === 'string' ? type : '',
    payload,
    excerpt,
  };
}

function parseMessage(text: string): Fields | undefined {
  try {
    const message: unknown = JSON.parse(text);
    if (!isObject(message)) return undefined;
    if (message.type !== 'create_elements' || !text.includes('"content"')) return message;
    // A link's content written as `2.0` is a float, which the parsed number no longer shows.
    const marked = text.replace(WHOLE_FLOAT_CONTENT, `$&,"${WRITTEN_AS_FLOAT}":true`);
    return marked.length === text.length ? message : (JSON.parse(marked) as Fields);
  } catch {
    return undefined;
  }
}

/** Counts the lists and objects, and not the brackets within strings. */
function hasTooManyBrackets(data: Buffer): boolean {
  if (data.length <= MOST_BRACKETS) return false;
  let count = 0;
  let isInString = false;
  for (let at = 0; at < data.length; at++) {
    const byte = data[at];
    if (byte === BACKSLASH) at++;
    else if (byte === QUOTE) isInString = !isInString;
    else if (!isInString && (byte === BRACKET || byte === BRACE)) count++;
  }
  return count > MOST_BRACKETS;
}
