// The envelope of a request.
import { isUtf8 } from 'node:buffer';
import { isObject, WrittenAsFloat } from './requests/fields.ts';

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
const WHOLE_FLOAT_CONTENT = /"content"\s*:\s*-?\d+(\.0+\b|(\.\d+)?[eE])/;

export function readRequest(data: Buffer): Request {
  const text = data.toString();
  // Decoded afresh, because a slice would keep the whole message alive in the log.
  const excerpt = data.length <= EXCERPT_BYTES ? text : `${data.toString('utf8', 0, EXCERPT_BYTES)}…`;
  const message = isUtf8(data) ? parseJson(text) : undefined;
  if (!isObject(message)) return { id: undefined, type: '', payload: undefined, excerpt };
  const { id, type, payload } = message;
  const isWhole = Number.isFinite(id) && payload !== undefined && type !== HEALTH_CHECK;
  return {
    id: isWhole ? (id as number) : undefined,
    type: typeof type === 'string' ? type : '',
    payload,
    excerpt,
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, WHOLE_FLOAT_CONTENT.test(text) ? markFloatContent : undefined);
  } catch {
    return undefined;
  }
}

/** A link's content written as `2.0` is a float, which the parsed number no longer shows. */
function markFloatContent(key: string, value: unknown, context?: { source?: string }): unknown {
  const isFloat = key === 'content' && typeof value === 'number' && /[.eE]/.test(context?.source ?? '');
  return isFloat ? new WrittenAsFloat(value) : value;
}
