import { ScError } from '../../memory/errors.ts';
import { findByIdentifier } from '../../memory/identifiers.ts';
import type { ScMemory } from '../../memory/memory.ts';
import { Template, templateOfStructure, type TemplateItem } from '../../memory/template.ts';
import { templateFromScs } from '../../scs/template.ts';
import { addrOf, elementOf, wrongArgument } from '../runtime/arguments.ts';
import { printAs } from './printing.ts';
import { isType, type ScType } from './type.ts';
import type { ScAddr, ScElement } from './values.ts';

/**
 * A known element, or a variable type for an unknown one. A pair gives it an alias, by which later
 * triples and matches name it. A string that is no alias is a system identifier.
 */
export type ScTemplateItem = ScElement | ScType | readonly [item: ScElement | ScType, alias: string];

/** A template from code, SCs text (which ends in `;;`), or a stored structure. */
export type ScTemplateSource = ScTemplate | ScElement;

/** Elements for a template's aliases. The variables of a stored structure go by name or by address. */
export type ScTemplateParams = Readonly<Record<string, ScElement>> | ReadonlyMap<ScElement, ScElement>;

export type ScTriple = [source: ScAddr, connector: ScAddr, target: ScAddr];

/** Triples to search for or to generate. It belongs to no memory, so it may be a constant of a module. */
export class ScTemplate {
  readonly #triples: ScTemplateItem[][] = [];
  #built: Template | undefined;

  /** The number of triples. */
  get size(): number {
    return this.#triples.length + (this.#built?.triples.length ?? 0);
  }

  triple(source: ScTemplateItem, connector: ScTemplateItem, target: ScTemplateItem): this {
    this.#triples.push([source, connector, target]);
    return this;
  }

  /** Two triples: the second leads from `attribute` to the connector of the first. */
  quintuple(
    source: ScTemplateItem,
    connector: ScTemplateItem,
    target: ScTemplateItem,
    attributeConnector: ScTemplateItem,
    attribute: ScTemplateItem,
  ): this {
    const named = isType(connector) ? ([connector, `..#connector${this.size}`] as const) : connector;
    this.triple(source, named, target);
    return this.triple(attribute, attributeConnector, hasAlias(named) ? named[1] : named);
  }

  /** @internal */
  static of(built: Template): ScTemplate {
    const template = new ScTemplate();
    template.#built = built;
    return template;
  }

  /** @internal */
  build(memory: ScMemory): Template {
    if (this.#built && this.#triples.length === 0) return this.#built;
    const aliases = new Set(this.#built?.positions.keys());
    for (const item of this.#triples.flat()) if (hasAlias(item)) aliases.add(item[1]);
    const triples = this.#triples.map(([source, connector, target], index) => {
      const itemOf = (item: ScTemplateItem, part: string): TemplateItem =>
        buildItem(memory, item, aliases, `The ${part} of triple ${index + 1} of the template`);
      return [itemOf(source, 'source'), itemOf(connector, 'connector'), itemOf(target, 'target')] as const;
    });
    return new Template([...(this.#built?.triples ?? []), ...triples]);
  }
}

function hasAlias(item: ScTemplateItem): item is readonly [ScElement | ScType, string] {
  return Array.isArray(item);
}

function buildItem(
  memory: ScMemory,
  item: ScTemplateItem,
  aliases: Set<string>,
  where: string,
): TemplateItem {
  if (typeof item === 'string' && aliases.has(item)) return { name: item };
  const [value, name] = hasAlias(item) ? item : [item, typeof item === 'string' ? item : undefined];
  if (hasAlias(item) && typeof name !== 'string') throw wrongArgument(where, item, '[item, alias]');
  if (isType(value)) return { name, type: value.value };
  if (typeof item === 'string' && item.startsWith('_') && findByIdentifier(memory, item) === 0) {
    throw wrongArgument(where, item, `declared once with a type, as in [ScType.VarNode, '${item}']`);
  }
  return { name, addr: elementOf(memory, value, where) };
}

/** @internal */
export function isScsText(source: unknown): source is string {
  return typeof source === 'string' && /[\s;]/.test(source);
}

/** @internal */
export function templateOf(memory: ScMemory, source: ScTemplateSource, where: string): Template {
  if (source instanceof ScTemplate) return source.build(memory);
  if (isScsText(source)) return templateFromScs(memory, source);
  return templateOfStructure(memory, elementOf(memory, source, where));
}

/** The template's own name for an alias, or for an element of the structure that it was read from. */
function nameIn(memory: ScMemory, template: Template, key: ScElement): string | undefined {
  if (typeof key === 'string' && template.positions.has(key)) return key;
  const name = String(addrOf(memory, key, 'The alias'));
  return template.positions.has(name) ? name : undefined;
}

function writtenAliasesOf(template: Template): string[] {
  return [...template.positions.keys()].filter((alias) => !/^(\.\.#|\d+$)/.test(alias));
}

function requireName(memory: ScMemory, template: Template, key: ScElement): string {
  const name = nameIn(memory, template, key);
  if (name !== undefined) return name;
  const aliases = writtenAliasesOf(template);
  const known = aliases.length > 0 ? ` It has ${aliases.join(', ')}.` : '';
  throw new ScError('no-such-alias', `The template has no alias ${JSON.stringify(key)}.${known}`);
}

/** @internal */
export function paramsOf(
  memory: ScMemory,
  template: Template,
  params: ScTemplateParams = {},
): Map<string, ScAddr> {
  const entries: [ScElement, ScElement][] = params instanceof Map ? [...params] : Object.entries(params);
  return new Map(
    entries.map(([key, value]) => [
      requireName(memory, template, key),
      elementOf(memory, value, `The parameter ${JSON.stringify(key)}`),
    ]),
  );
}

/** The elements that one match of a template has, or that generating by it gave. */
export class ScTemplateResultItem {
  readonly #memory: ScMemory;
  readonly #template: Template;
  readonly #row: ScAddr[];

  static {
    printAs(this, (match) => {
      const named = writtenAliasesOf(match.#template).map((alias) => [alias, match.get(alias)] as const);
      return named.length > 0 ? Object.fromEntries(named) : [...match];
    });
  }

  /** @internal */
  constructor(memory: ScMemory, template: Template, row: ScAddr[]) {
    this.#memory = memory;
    this.#template = template;
    this.#row = row;
  }

  /** Three for each triple. */
  get size(): number {
    return this.#row.length;
  }

  /** By alias, or by a variable of the stored structure. */
  get(alias: ScElement): ScAddr {
    return this.#row[this.#template.positions.get(requireName(this.#memory, this.#template, alias))!];
  }

  has(alias: ScElement): boolean {
    return nameIn(this.#memory, this.#template, alias) !== undefined;
  }

  /** By position, from 0. */
  at(index: number): ScAddr {
    const addr = this.#row[index];
    if (addr === undefined) throw wrongArgument('at: the index', index, `from 0 to ${this.size - 1}`);
    return addr;
  }

  /** Every element, once. */
  elements(): ScAddr[] {
    return [...new Set(this.#row)];
  }

  *[Symbol.iterator](): IterableIterator<ScTriple> {
    for (let at = 0; at < this.size; at += 3) yield this.#row.slice(at, at + 3) as ScTriple;
  }
}
