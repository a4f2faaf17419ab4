// Checks of a request's fields. They are written by hand because they run for every element of every request.
import { messageOf } from '../../memory/errors.ts';
import { isValidType, type ScAddr, type ScType } from '../../memory/sc-type.ts';

export type Fields = Record<string, unknown>;

/** A fault in what the client sent. */
export class RequestError extends Error {}

/** The field that is put beside a `content` which the message wrote with a point or an exponent. */
export const WRITTEN_AS_FLOAT = 'content written as float';

const LARGEST_ADDRESS = 0xffff_ffff;
const LARGEST_TYPE = 0xffff;
const LONGEST_QUOTE = 60;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Says briefly what a value is, however large it may be. */
function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, LONGEST_QUOTE)) + (value.length > LONGEST_QUOTE ? '…' : '');
  }
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : String(value);
}

export function wrong(name: string, expected: string, value: unknown): RequestError {
  return new RequestError(`${name} must be ${expected}, got ${describe(value)}`);
}

export function asList(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrong(name, 'a list', value);
}

export function asObject(value: unknown, name: string): Fields {
  if (isObject(value)) return value;
  throw wrong(name, 'an object', value);
}

export function asString(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw wrong(name, 'a string', value);
}

export function asWholeNumber(
  value: unknown,
  name: string,
  largest: number = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= largest)
    return value as number;
  throw wrong(name, `a whole number from 0 to ${largest}`, value);
}

/** An address, or 0 for none. It need not have an element. */
export function asAddress(value: unknown, name: string): ScAddr {
  return asWholeNumber(value, name, LARGEST_ADDRESS);
}

export function asType(value: unknown, name: string): ScType {
  const type = asWholeNumber(value, name, LARGEST_TYPE);
  if (isValidType(type)) return type;
  throw wrong(name, 'an sc-type of sc-machine 0.10 whose bits agree', type);
}

/** Maps a list of the request, and says which item was at fault. */
export function mapList<T>(value: unknown, name: string, map: (item: unknown, earlier: T[]) => T): T[] {
  const items = asList(value, name);
  const results: T[] = [];
  try {
    for (const item of items) results.push(map(item, results));
  } catch (error) {
    throw new RequestError(`${name}[${results.length}]: ${messageOf(error)}`, { cause: error });
  }
  return results;
}
