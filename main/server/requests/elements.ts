import { generateValueLink } from '../../memory/link-values.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { isLink, ScType, withoutConstancy, type ScAddr } from '../../memory/sc-type.ts';
import type { Session } from '../session.ts';
import type { Answer } from './answer.ts';
import {
  asAddress,
  asObject,
  asType,
  asWholeNumber,
  mapList,
  wrong,
  WRITTEN_AS_FLOAT,
  type Fields,
} from './fields.ts';

const FLOAT_CONTENT_TYPE = 1;

export function createElements(payload: unknown, { memory }: Session): Answer {
  const made = mapList<ScAddr>(payload, 'payload', (command, earlier) =>
    createElement(memory, asObject(command, 'a command'), earlier),
  );
  return { payload: JSON.stringify(made) };
}

export function checkElements(payload: unknown, { memory }: Session): Answer {
  const types = mapList(payload, 'payload', (item) => {
    const addr = asAddress(item, 'an address');
    return addr === 0 ? 0 : memory.requireElement(addr, 'The element');
  });
  return { payload: JSON.stringify(types) };
}

export function deleteElements(payload: unknown, { memory }: Session): Answer {
  memory.erase(mapList(payload, 'payload', (item) => asAddress(item, 'an address')));
  return { payload: '[1]' };
}

/** A type that gives only a constancy, or nothing, means a node. */
export function asNodeType(type: ScType): ScType {
  return withoutConstancy(type) === 0 ? type | ScType.Node : type;
}

function createElement(memory: ScMemory, command: Fields, earlier: ScAddr[]): ScAddr {
  const type = asType(command.type, '"type"');
  switch (command.el) {
    case 'node':
      return memory.generateNode(asNodeType(type));
    case 'link':
      return createLink(memory, type, command);
    case 'edge':
      return memory.generateConnector(
        type,
        endOf(command.src, '"src"', earlier),
        endOf(command.trg, '"trg"', earlier),
      );
    default:
      throw wrong('"el"', 'node, link or edge', command.el);
  }
}

function createLink(memory: ScMemory, type: ScType, command: Fields): ScAddr {
  const { content } = command;
  if (!isLink(type)) throw wrong('"type"', 'the type of a link', type);
  if (typeof content === 'string') return generateValueLink(memory, type, content, 'string');
  if (content === undefined || content === null || typeof content === 'boolean')
    return memory.generateNode(type);
  if (!Number.isFinite(content)) throw wrong('"content"', 'a string or a finite number', content);
  const isFloat =
    !Number.isSafeInteger(content) ||
    command.content_type === FLOAT_CONTENT_TYPE ||
    WRITTEN_AS_FLOAT in command;
  return generateValueLink(memory, type, String(content), isFloat ? 'float' : 'int');
}

function endOf(end: unknown, name: string, earlier: ScAddr[]): ScAddr {
  const { type, value } = asObject(end, name);
  if (type === 'addr') return asAddress(value, name);
  if (type !== 'ref') throw wrong(`the type of ${name}`, 'addr or ref', type);
  const index = asWholeNumber(value, name);
  if (index < earlier.length) return earlier[index];
  throw wrong(name, 'the index of an earlier command', index);
}
