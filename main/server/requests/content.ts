import { isUtf8 } from 'node:buffer';
import { setLinkValue, valueKindOf, type ValueKind } from '../../memory/link-values.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import type { Session } from '../session.ts';
import { BatchBudget, type Answer, type ItemError } from './answer.ts';
import {
  asList,
  asObject,
  asString,
  asWholeNumber,
  isObject,
  RequestError,
  wrong,
  type Fields,
} from './fields.ts';

const JSON_INTEGER = /^-?(0|[1-9]\d*)$/;

/** A faulty field fails only its item. What memory refuses, such as an address of no link, fails them all. */
export function answerContent(payload: unknown, { memory, limits }: Session): Answer {
  const commands = isObject(payload) ? [payload] : asList(payload, 'payload');
  const budget = new BatchBudget(limits);
  const results: string[] = [];
  const errors: ItemError[] = [];
  commands.forEach((command, ref) => {
    budget.beginItem();
    const result = attempt(memory, command);
    if (typeof result === 'string') results.push(budget.spend(result));
    else errors.push({ ref, message: budget.spend(result.message) });
  });
  return { payload: `[${results.join(',')}]`, errors };
}

function attempt(memory: ScMemory, command: unknown): string | RequestError {
  try {
    return resultOf(memory, asObject(command, 'a command'));
  } catch (error) {
    if (error instanceof RequestError) return error;
    throw error;
  }
}

function resultOf(memory: ScMemory, { command, addr, type, data }: Fields): string {
  switch (command) {
    case 'set':
      setLinkValue(memory, asWholeNumber(addr, '"addr"'), ...valueToSet(type, data));
      return 'true';
    case 'get':
      return valueJson(memory, asWholeNumber(addr, '"addr"'));
    case 'find':
      return JSON.stringify(memory.contents.find(queryOf(data)));
    case 'find_links_by_substr':
    case 'find_by_substr':
      return JSON.stringify(memory.substrings.find(queryOf(data)));
    case 'find_strings_by_substr':
      return JSON.stringify(distinctTexts(memory, memory.substrings.find(queryOf(data))));
    default:
      throw wrong('"command"', 'set, get, find, find_links_by_substr or find_strings_by_substr', command);
  }
}

function valueToSet(type: unknown, data: unknown): [text: string, kind: ValueKind] {
  switch (type) {
    case 'string':
    case 'binary':
      return [asString(data, '"data"'), 'string'];
    case 'int':
      if (Number.isSafeInteger(data)) return [String(data), 'int'];
      throw wrong('"data"', 'an integer of at most 53 bits', data);
    case 'float':
      if (Number.isFinite(data)) return [String(data), 'float'];
      throw wrong('"data"', 'a finite number', data);
    default:
      throw wrong('"type"', 'string, binary, int or float', type);
  }
}

function queryOf(data: unknown): string {
  if (typeof data === 'string' || typeof data === 'number') return String(data);
  throw wrong('"data"', 'a string or a number', data);
}

/** Bytes that are no text, such as a picture from a source, come as base64. */
function valueJson(memory: ScMemory, link: ScAddr): string {
  memory.requireLink(link);
  const bytes = memory.contents.bytesOf(link);
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'base64');
  const kind = valueKindOf(memory, link);
  const number = kind === 'int' || kind === 'float' ? numberJson(text, kind) : undefined;
  return number
    ? `{"type":"${kind}","value":${number}}`
    : `{"type":"string","value":${JSON.stringify(text)}}`;
}

/**
 * An integer goes as it is written, with all its 64 bits, and a whole float with a point, so that Python
 * reads a float. Nothing, if someone has put a text that is no number into a class of numbers.
 */
function numberJson(text: string, kind: 'int' | 'float'): string | undefined {
  if (kind === 'int' && JSON_INTEGER.test(text)) return text;
  if (text.trim() === '' || !Number.isFinite(Number(text))) return undefined;
  const written = String(Number(text));
  return kind === 'float' && JSON_INTEGER.test(written) ? `${written}.0` : written;
}

/** In the order of their UTF-8 bytes, which is the order of those bytes read as `latin1`. */
function distinctTexts(memory: ScMemory, links: ScAddr[]): string[] {
  const distinct = new Set(links.map((link) => memory.contents.bytesOf(link).toString('latin1')));
  return [...distinct].sort().map((bytes) => Buffer.from(bytes, 'latin1').toString());
}
