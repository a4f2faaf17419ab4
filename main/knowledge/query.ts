// An SCs template as a question.
import { ScError } from '../memory/errors.ts';
import type { ScMemory } from '../memory/memory.ts';
import { isVariable, type ScAddr } from '../memory/sc-type.ts';
import { firstUnmatchedTriple, rowOf, SEARCH_LIMITS, searchTemplate } from '../memory/template-search.ts';
import { Template, type TemplateItem, type TemplateParams, type TemplateTriple } from '../memory/template.ts';
import { compileScs } from '../scs/compiler.ts';
import { NO_ELEMENT, placeOfElement, type Facts } from '../scs/facts.ts';
import { ScsError } from '../scs/scs-error.ts';
import { isUnwrittenName, templateFromScs } from '../scs/template.ts';
import { spellConnector } from '../scs/vocabulary.ts';
import { KnowledgeError } from './errors.ts';
import { QUERY_ROWS } from './limits.ts';
import type { Reader } from './reader.ts';
import type { QueryAnswer, Term } from './types.ts';

const MOST_TEXT_BINDINGS = 10_000;

const tooWide = (): KnowledgeError =>
  new KnowledgeError('search-limit', {
    en: 'The template is too wide to be searched in time. Tie its variables to a class or a relation.',
    ru: 'Шаблон слишком широк, поиск не успевает. Свяжите его переменные с классом или отношением.',
  });

export class Query {
  readonly #memory: ScMemory;
  readonly #facts: Facts;
  readonly #template: Template;
  /** The element of the text at each position of a row. */
  readonly #elementAt: number[];

  /** Throws an `ScsError` if the text is no template. */
  constructor(memory: ScMemory, text: string) {
    const written = templateFromScs(memory, text);
    const facts = compileScs(text, '');
    this.#memory = memory;
    this.#facts = facts;
    this.#elementAt = facts.sources.flatMap((source, connector) =>
      source === NO_ELEMENT ? [] : [source, connector, facts.targets[connector]],
    );
    // Rules in a base name their variables too. To one who asks, `_x` is an unknown all the same.
    const freed = (item: TemplateItem, position: number): TemplateItem => {
      const type = facts.types[this.#elementAt[position]];
      return isVariable(type) ? { name: item.name, type } : item;
    };
    this.#template = new Template(
      written.triples.map(([source, connector, target], index): TemplateTriple => {
        return [freed(source, 3 * index), freed(connector, 3 * index + 1), freed(target, 3 * index + 2)];
      }),
    );
  }

  /** The named unknowns in the order of the text or, if none has a name, the unknown nodes. */
  columns(): { title: string; position: number }[] {
    const { types, sources, starts } = this.#facts;
    const unknowns = [...this.#template.positions]
      .map(([title, position]) => ({ title, position, element: this.#elementAt[position] }))
      .filter(({ element }) => isVariable(types[element]))
      .sort((a, b) => starts[a.element] - starts[b.element]);
    const named = unknowns.filter(({ title }) => !isUnwrittenName(title));
    if (named.length > 0) return named;
    const nodes = unknowns.filter(({ element }) => sources[element] === NO_ELEMENT);
    return (nodes.length > 0 ? nodes : unknowns).map(({ position }, index) => ({
      title: `_${index + 1}`,
      position,
    }));
  }

  /** Up to `most` matches, three addresses a triple. */
  rows(most = QUERY_ROWS): ScAddr[][] {
    const rows: ScAddr[][] = [];
    const deadline = performance.now() + SEARCH_LIMITS.milliseconds;
    for (const params of this.#textBindings()) {
      if (performance.now() > deadline) throw tooWide();
      const options = { params, first: most - rows.length, allowScan: true };
      const result = withinLimits(() => searchTemplate(this.#memory, this.#template, options));
      for (let index = 0; index < result.count; index++) rows.push(rowOf(result, index));
      if (rows.length === most) break;
    }
    return rows;
  }

  emptiedBy(): QueryAnswer['emptiedBy'] {
    const { triples } = this.#template;
    const unmatched = this.#textBindings().map((params) =>
      withinLimits(() => firstUnmatchedTriple(this.#memory, this.#template, { params })),
    );
    const index = Math.max(-1, ...unmatched);
    if (index < 0) return undefined;
    const connector = this.#elementAt[3 * index + 1];
    const range = placeOfElement(this.#facts, connector);
    return { number: index + 1, of: triples.length, text: this.#spell(connector, 2), range };
  }

  /** A variable link with a text, `_[Minsk]`, stands for each link that has this text. */
  #textBindings(): TemplateParams[] {
    let bindings: [string, ScAddr][][] = [[]];
    for (const [name, position] of this.#template.positions) {
      const text = this.#facts.contents[this.#elementAt[position]]?.value;
      if (!text?.length) continue;
      const found = this.#memory.contents.find(text);
      // No element has the next address, so the triple fails as any other would.
      const links = found.length > 0 ? found : [this.#memory.graph.nextAddr];
      if (bindings.length * links.length > MOST_TEXT_BINDINGS) throw tooWide();
      bindings = bindings.flatMap((others) =>
        links.map((link): [string, ScAddr][] => [...others, [name, link]]),
      );
    }
    return bindings.map((pairs) => new Map(pairs));
  }

  #spell(element: number, depth: number): string {
    const { types, sources, targets, names, contents, locals } = this.#facts;
    if (sources[element] === NO_ELEMENT) {
      const name = names[element] ?? [...locals].find(([, local]) => local === element)?.[0];
      return name ?? (contents[element] ? `_[${contents[element].value}]` : '_...');
    }
    if (depth === 0) return '…';
    const [source, target] = [sources[element], targets[element]].map((end) =>
      sources[end] === NO_ELEMENT ? this.#spell(end, 0) : `(${this.#spell(end, depth - 1)})`,
    );
    return `${source} ${spellConnector(types[element])} ${target}`;
  }
}

function withinLimits<T>(search: () => T): T {
  try {
    return search();
  } catch (error) {
    throw error instanceof ScError && error.code === 'search-limit' ? tooWide() : error;
  }
}

/** A fault in the text is part of the answer. */
export function answerQuery(reader: Reader, text: string, limit: number): QueryAnswer {
  const answer: QueryAnswer = { columns: [], rows: [], terms: {}, total: 0, stopped: false, errors: [] };
  let query: Query;
  try {
    query = new Query(reader.memory, text);
  } catch (error) {
    if (error instanceof ScsError) return { ...answer, errors: error.diagnostics };
    throw error;
  }
  const columns = query.columns();
  const matches = query.rows(QUERY_ROWS + 1);
  const total = Math.min(matches.length, QUERY_ROWS);
  const rows = matches
    .slice(0, Math.min(limit, total))
    .map((row) => columns.map(({ position }) => row[position]));
  const terms: Record<ScAddr, Term> = {};
  for (const addr of rows.flat()) terms[addr] ??= reader.termOf(addr);
  return {
    ...answer,
    columns: columns.map(({ title }) => title),
    rows,
    terms,
    total,
    stopped: matches.length > total,
    emptiedBy: total === 0 ? query.emptiedBy() : undefined,
  };
}
