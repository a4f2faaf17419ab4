import { findByIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import type { ScAddr } from '../../memory/sc-type.ts';
import { generateByTemplate } from '../../memory/template-generate.ts';
import { searchTemplate } from '../../memory/template-search.ts';
import { Template, templateOfStructure } from '../../memory/template.ts';
import type { TemplateItem, TemplateParams, TemplateTriple } from '../../memory/template.ts';
import { templateFromScs } from '../../scs/template.ts';
import { overLimit } from '../limits.ts';
import type { Session } from '../session.ts';
import type { Answer } from './answer.ts';
import {
  asAddress,
  asList,
  asObject,
  asString,
  asType,
  isObject,
  mapList,
  RequestError,
  wrong,
  type Fields,
} from './fields.ts';
import { rowsJson } from './rows-json.ts';

export const NO_TEMPLATE_RESULT = '{"aliases":{},"addrs":[]}';

const DECIMAL = /^\d+$/;

export function answerSearch(payload: unknown, session: Session): Answer {
  const { memory, pace } = session;
  const { template, params } = readPayload(payload, session);
  const known = params.filter(([name]) => template.positions.has(name));
  const result = pace.fitIn((maxMilliseconds) =>
    searchTemplate(memory, template, { params: resolveParams(known, memory), maxMilliseconds }),
  );
  const positions = result.count === 0 ? template.positions : withIdentifiers(template.positions, session);
  return { payload: `{"aliases":${aliasesJson(positions)},"addrs":${rowsJson(result)}}` };
}

export function answerGenerate(payload: unknown, session: Session): Answer {
  const { memory } = session;
  const { template, params } = readPayload(payload, session);
  const row = generateByTemplate(memory, template, resolveParams(params, memory));
  return { payload: `{"aliases":${aliasesJson(template.positions)},"addrs":${JSON.stringify(row)}}` };
}

type Param = [name: string, value: unknown];

function readPayload(payload: unknown, session: Session): { template: Template; params: Param[] } {
  const { templ, params } =
    isObject(payload) && 'templ' in payload ? payload : { templ: payload, params: undefined };
  const template = readTemplate(templ, session);
  const given = asObject(params ?? {}, '"params"');
  const keys = Object.keys(given);
  if (keys.length > session.limits.templateParams)
    throw new RequestError(overLimit(session.limits, 'templateParams'));
  return { template, params: keys.map((key) => [itemNameOf(key, template, session.memory), given[key]]) };
}

function readTemplate(templ: unknown, session: Session): Template {
  const { memory } = session;
  if (Array.isArray(templ)) return new Template(mapList(templ, 'templ', readTriple));
  if (typeof templ === 'string') return readScsTemplate(templ, session);
  if (!isObject(templ)) throw wrong('a template', 'a list of triples, an SCs text or a structure', templ);
  if (templ.type === 'addr')
    return templateOfStructure(memory, asAddress(templ.value, "the template's address"));
  if (templ.type !== 'idtf') throw wrong('the type of a template', 'addr or idtf', templ.type);
  const name = asString(templ.value, "the template's identifier");
  const structure = findByIdentifier(memory, name);
  // py-sc-client takes any text that starts with a small letter for an identifier.
  return structure === 0 && name.includes(';;')
    ? readScsTemplate(name, session)
    : templateOfStructure(memory, structure);
}

function readScsTemplate(text: string, { memory, limits }: Session): Template {
  if (text.length > limits.parseCharacters) throw new RequestError(overLimit(limits, 'parseCharacters'));
  return templateFromScs(memory, text);
}

function readTriple(triple: unknown): TemplateTriple {
  const [source, connector, target] = asList(triple, 'a triple');
  return [
    readItem(asObject(source, 'the source')),
    readItem(asObject(connector, 'the connector')),
    readItem(asObject(target, 'the target')),
  ];
}

function readItem({ type, value, alias }: Fields): TemplateItem {
  const name = alias === undefined || alias === null || alias === '' ? undefined : asString(alias, '"alias"');
  switch (type) {
    case 'addr':
      return { name: name ?? String(asAddress(value, '"value"')), addr: asAddress(value, '"value"') };
    case 'type':
      return { name, type: asType(value, '"value"') };
    case 'alias':
      return { name: asString(value, '"value"') };
    default:
      throw wrong('the type of an item', 'addr, type or alias', type);
  }
}

/** The items of a structure are named by address, while a param may give a variable's identifier. */
function itemNameOf(key: string, { positions }: Template, memory: ScMemory): string {
  if (positions.has(key)) return key;
  const byAddress = String(findByIdentifier(memory, key));
  return positions.has(byAddress) ? byAddress : key;
}

function resolveParams(params: Param[], memory: ScMemory): TemplateParams {
  const elementOf = ([name, value]: Param): ScAddr => {
    const role = `the param ${name}`;
    const addr = typeof value === 'string' ? findByIdentifier(memory, value) : asAddress(value, role);
    if (addr === 0) throw wrong(role, 'the address or system identifier of an element', value);
    return addr;
  };
  return new Map(params.map((param) => [param[0], elementOf(param)]));
}

/** An element that is named by its address is listed under its system identifier too. */
function withIdentifiers(positions: Map<string, number>, { memory, names }: Session): Map<string, number> {
  const all = new Map(positions);
  for (const [name, position] of positions) {
    const identifier = DECIMAL.test(name) && memory.exists(Number(name)) && names.identifierOf(Number(name));
    if (identifier && !all.has(identifier)) all.set(identifier, position);
  }
  return all;
}

function aliasesJson(positions: Map<string, number>): string {
  let members = '';
  for (const [name, position] of positions) members += `,${JSON.stringify(name)}:${position}`;
  return `{${members.slice(1)}}`;
}
