// Checks at the door of the API. `where` names the call and its parameter, as in "generateNode: the type".
import { ScError } from '../../memory/errors.ts';
import { findByIdentifier, resolveIdentifier } from '../../memory/identifiers.ts';
import type { ValueKind } from '../../memory/link-values.ts';
import type { Content } from '../../memory/contents.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { hasType, isLink, ScType, typeName, type ScAddr } from '../../memory/sc-type.ts';
import { isType } from '../api/type.ts';
import { currentActivity } from './activity.ts';

export const DEFAULT_WAIT_MS = 5000;
/** Node's timers fire at once beyond this. */
export const LONGEST_WAIT_MS = 2 ** 31 - 1;

function describe(value: unknown): string {
  if (isType(value)) return `the type ${value.name}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array (is ... missing before it?)';
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function wrongArgument(where: string, value: unknown, expected: string): ScError {
  return new ScError('wrong-argument', `${where} is ${describe(value)}, but must be ${expected}.`);
}

/** The address that a value stands for, whether or not there is such an element. */
export function addrOf(memory: ScMemory, value: unknown, where: string): ScAddr {
  if (typeof value === 'string') return findByIdentifier(memory, value);
  const addr = typeof value === 'number' ? value : (value as { addr?: unknown } | undefined)?.addr;
  if (Number.isInteger(addr)) return addr as ScAddr;
  throw wrongArgument(where, value, 'an address or a system identifier');
}

export function elementOf(memory: ScMemory, value: unknown, where: string): ScAddr {
  const addr = addrOf(memory, value, where);
  if (memory.exists(addr)) return addr;
  throw new ScError('no-such-element', `${where} is ${absenceOf(value, addr)}`);
}

function absenceOf(value: unknown, addr: ScAddr): string {
  if (typeof value === 'string') {
    return `${describe(value)}, and no element has that system identifier. Check the spelling, or make the element with resolveElementSystemIdentifier.`;
  }
  if (addr === 0) {
    const missing = currentActivity()?.lastMissing;
    const source = missing ? ` The last thing that was not found is ${missing}.` : '';
    return `0, which a search or a missing argument gives for "none". Test for 0 first.${source}`;
  }
  return `${addr}, and no element has that address. It may have been erased.`;
}

/** Like `elementOf`, but a name that memory lacks becomes a new node. */
export function keynodeOf(memory: ScMemory, value: unknown, type: ScType, where: string): ScAddr {
  return typeof value === 'string' ? resolveIdentifier(memory, value, type) : elementOf(memory, value, where);
}

export function linkOf(memory: ScMemory, value: unknown, where: string): ScAddr {
  const addr = elementOf(memory, value, where);
  const type = memory.typeOf(addr);
  if (isLink(type)) return addr;
  throw new ScError('not-a-link', `${where} is a ${typeName(type)}, but must be a link.`);
}

const SORTS = {
  any: { mask: ScType.Unknown, expected: 'a type, such as ScType.ConstNode' },
  node: { mask: ScType.Node, expected: 'a type of node, such as ScType.ConstNode' },
  link: { mask: ScType.NodeLink, expected: 'a type of link, such as ScType.ConstNodeLink' },
  structure: { mask: ScType.NodeStructure, expected: 'a type of structure: ScType.ConstNodeStructure' },
  connector: { mask: ScType.Connector, expected: 'a type of connector, such as ScType.ConstPermPosArc' },
};

export function bitsOf(value: unknown, where: string, sort: keyof typeof SORTS = 'any'): ScType {
  const { mask, expected } = SORTS[sort];
  if (isType(value) && hasType(value.value, mask)) return value.value;
  throw wrongArgument(where, value, expected);
}

export function contentOf(value: unknown, where: string): [Content, ValueKind] {
  if (typeof value === 'string') return [value, 'string'];
  if (value instanceof Uint8Array) return [value, 'binary'];
  if (Number.isFinite(value)) return [String(value), Number.isSafeInteger(value) ? 'int' : 'float'];
  throw wrongArgument(where, value, 'a string, a finite number or a Uint8Array');
}

export function textOf(value: unknown, where: string): string {
  if (typeof value === 'string') return value;
  throw wrongArgument(where, value, 'a string');
}

export function countOf(value: unknown, where: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw wrongArgument(where, value, 'a whole number, 0 or more');
}

export function waitTimeOf(value: unknown, where: string): number {
  if (typeof value === 'number' && value >= 0 && value <= LONGEST_WAIT_MS) return value;
  throw wrongArgument(where, value, `a number of milliseconds from 0 to ${LONGEST_WAIT_MS}`);
}

export function requireFunction(value: unknown, where: string): void {
  if (typeof value !== 'function') throw wrongArgument(where, value, 'a function');
}

/** A library's own kind of promise counts too. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}
