import { ScError } from './errors.ts';
import type { ScMemory } from './memory.ts';
import type { ScAddr } from './sc-type.ts';
import { Join } from './template-join.ts';
import { Template, type TemplateItem, type TemplateParams } from './template.ts';

export const SEARCH_LIMITS = {
  rows: 1_000_000,
  /** Rows times their width, so that a wide template cannot exhaust memory either. */
  addresses: 12_000_000,
  milliseconds: 2000,
  triples: 1000,
} as const;

export interface SearchOptions {
  params?: TemplateParams;
  /** The search ends quietly when it has this many rows. */
  first?: number;
  /** The search fails, naming the limit, beyond these. */
  maxRows?: number;
  maxMilliseconds?: number;
  /** Only elements that pass take part, the fixed ones included. */
  accepts?(addr: ScAddr): boolean;
  /** Lets a part with no fixed element look through all of memory, where otherwise it is an error. */
  allowScan?: boolean;
}

export interface SearchResult {
  count: number;
  /** Three addresses a triple. `Template.positions` tells where each name is. */
  width: number;
  /** The rows, one after another. */
  addrs: ScAddr[];
}

export const rowOf = ({ addrs, width }: SearchResult, index: number): ScAddr[] =>
  addrs.slice(index * width, (index + 1) * width);

/** The first triple that no chain of shared names joins to a fixed element, or -1. */
function firstUnanchored({ variableAt }: Template, bound: ScAddr[]): number {
  const reached = bound.map((addr) => addr !== 0);
  let unanchored = -1;
  for (let spreading = true; spreading;) {
    spreading = false;
    unanchored = -1;
    for (let at = 0; at < variableAt.length; at += 3) {
      const source = variableAt[at];
      const connector = variableAt[at + 1];
      const target = variableAt[at + 2];
      if (reached[source] && reached[connector] && reached[target]) continue;
      if (reached[source] || reached[connector] || reached[target]) {
        spreading = reached[source] = reached[connector] = reached[target] = true;
      } else if (unanchored < 0) {
        unanchored = at / 3;
      }
    }
  }
  return unanchored;
}

/** Every assignment in which different triples use different connectors. A variable type matches constants. */
export function searchTemplate(
  memory: ScMemory,
  template: Template,
  options: SearchOptions = {},
): SearchResult {
  const { variableAt } = template;
  const result: SearchResult = { count: 0, width: variableAt.length, addrs: [] };
  if (result.width === 0) return result;
  if (template.triples.length > SEARCH_LIMITS.triples) {
    throw new ScError(
      'search-limit',
      `A template to search for has at most ${SEARCH_LIMITS.triples} triples.`,
    );
  }
  const bound = template.bind(options.params);
  const unanchored = options.allowScan ? -1 : firstUnanchored(template, bound);
  if (unanchored >= 0) {
    throw new ScError(
      'nothing-fixed',
      `Triple ${unanchored + 1} of the template is joined to no known element.`,
    );
  }
  if (!bound.every((addr) => addr === 0 || (memory.exists(addr) && options.accepts?.(addr) !== false)))
    return result;

  const maxRows =
    options.maxRows ?? Math.min(SEARCH_LIMITS.rows, Math.floor(SEARCH_LIMITS.addresses / result.width));
  const addRow = (): boolean => {
    if (result.count === maxRows) {
      throw new ScError(
        'search-limit',
        `The search met the limit of ${maxRows} rows. Make the template narrower.`,
      );
    }
    for (const variable of variableAt) result.addrs.push(bound[variable]);
    return ++result.count !== options.first;
  };
  const maxMilliseconds = options.maxMilliseconds ?? SEARCH_LIMITS.milliseconds;
  new Join(memory.graph, template, bound, { addRow, accepts: options.accepts, maxMilliseconds }).run();
  return result;
}

export const hasMatch = (memory: ScMemory, template: Template, options: SearchOptions = {}): boolean =>
  searchTemplate(memory, template, { ...options, first: 1 }).count > 0;

/** The index of the first triple that has no match together with those before it, or -1 if all match. */
export function firstUnmatchedTriple(
  memory: ScMemory,
  template: Template,
  options: SearchOptions = {},
): number {
  // Each item gets all that later triples declare about its name.
  const itemAt = (position: number): TemplateItem => {
    const { name, addr, type } = template.variables[template.variableAt[position]];
    return addr === 0 ? { name, type } : { name, addr };
  };
  const triples = template.triples.map(
    (_, index) => [itemAt(index * 3), itemAt(index * 3 + 1), itemAt(index * 3 + 2)] as const,
  );
  return triples.findIndex(
    (_, index) =>
      !hasMatch(memory, new Template(triples.slice(0, index + 1)), { ...options, allowScan: true }),
  );
}
