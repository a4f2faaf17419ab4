import type { ConnectorLists } from './connector-lists.ts';
import { ScError } from './errors.ts';
import type { Graph } from './graph.ts';
import { asConstant, hasType, isConnector, isEdge, isVariable, ScType, type ScAddr } from './sc-type.ts';
import type { Template } from './template.ts';

export interface JoinOptions {
  /** Called when all variables are bound. False ends the search. */
  addRow(): boolean;
  accepts: ((addr: ScAddr) => boolean) | undefined;
  maxMilliseconds: number;
}

interface JoinTriple {
  source: number;
  connector: number;
  target: number;
  /** Whether an edge could match it, and so also against its stored direction. */
  takesEdges: boolean;
  /** A fixed edge whose ends nothing else constrains gives one row, not a mirrored pair. */
  oneWay: boolean;
}

const STEPS_BETWEEN_CLOCK_READS = 1 << 14;

/**
 * A backtracking join. At each step it takes the triple with the fewest candidates, by the real degrees
 * of the elements bound so far, so the written order does not matter. Methods return false to stop.
 */
export class Join {
  private readonly graph: Graph;
  private readonly bound: ScAddr[];
  private readonly options: JoinOptions;
  private readonly masks: ScType[];
  /** Those before the current depth are matched. */
  private readonly triples: JoinTriple[] = [];
  private stepsLeft = STEPS_BETWEEN_CLOCK_READS;
  private deadline: number | undefined;

  constructor(graph: Graph, { variables, variableAt }: Template, bound: ScAddr[], options: JoinOptions) {
    this.graph = graph;
    this.bound = bound;
    this.options = options;
    this.masks = variables.map(({ type = 0 }) => (isVariable(type) ? asConstant(type) : type));
    const isLone = (variable: number): boolean =>
      bound[variable] === 0 && variableAt.indexOf(variable) === variableAt.lastIndexOf(variable);
    for (let at = 0; at < variableAt.length; at += 3) {
      const source = variableAt[at];
      const connector = variableAt[at + 1];
      const target = variableAt[at + 2];
      const takesEdges = !hasType(this.masks[connector], ScType.Arc);
      const oneWay = bound[connector] !== 0 && isLone(source) && isLone(target);
      this.triples.push({ source, connector, target, takesEdges, oneWay });
    }
  }

  run(): void {
    this.matchFrom(0);
  }

  private matchFrom(depth: number): boolean {
    const { triples, bound } = this;
    if (depth === triples.length) return this.options.addRow();
    this.bringCheapestTo(depth);
    const triple = triples[depth];
    if (bound[triple.connector] !== 0) return this.matchEitherWay(depth, bound[triple.connector]);

    const source = bound[triple.source];
    const target = bound[triple.target];
    if (source === 0 && target === 0) return this.scan(depth);
    const { outgoing, incoming } = this.graph;
    const fromSource =
      this.costAt(triple, source, outgoing, incoming) <= this.costAt(triple, target, incoming, outgoing);
    const end = fromSource ? source : target;
    if (!this.walk(depth, fromSource ? outgoing : incoming, end, false)) return false;
    return !triple.takesEdges || this.walk(depth, fromSource ? incoming : outgoing, end, true);
  }

  private costAt(triple: JoinTriple, end: ScAddr, along: ConnectorLists, against: ConnectorLists): number {
    if (end === 0) return this.graph.nextAddr * 2;
    return along.degree[end] + (triple.takesEdges ? against.degree[end] : 0);
  }

  private bringCheapestTo(depth: number): void {
    const { triples, bound } = this;
    const { outgoing, incoming } = this.graph;
    let cheapest = depth;
    let least = Infinity;
    for (let index = depth; index < triples.length && least > 0; index++) {
      const triple = triples[index];
      const atSource = this.costAt(triple, bound[triple.source], outgoing, incoming);
      const atTarget = this.costAt(triple, bound[triple.target], incoming, outgoing);
      const cost = bound[triple.connector] !== 0 ? 0 : Math.min(atSource, atTarget);
      if (cost >= least) continue;
      least = cost;
      cheapest = index;
    }
    this.spend(triples.length - depth);
    const chosen = triples[cheapest];
    triples[cheapest] = triples[depth];
    triples[depth] = chosen;
  }

  private walk(depth: number, { first, next }: ConnectorLists, end: ScAddr, mirrored: boolean): boolean {
    const { types, sources, targets } = this.graph;
    const mask = this.masks[this.triples[depth].connector] | (mirrored ? ScType.CommonEdge : 0);
    for (let connector = first[end]; connector !== 0; connector = next[connector]) {
      this.spend(1);
      if ((types[connector] & mask) !== mask) continue;
      const from = mirrored ? targets[connector] : sources[connector];
      const to = mirrored ? sources[connector] : targets[connector];
      if (mirrored && from === to) continue;
      if (!this.match(depth, from, connector, to)) return false;
    }
    return true;
  }

  private scan(depth: number): boolean {
    const mask = this.masks[this.triples[depth].connector] | ScType.Connector;
    for (let addr = 1; addr < this.graph.nextAddr; addr++) {
      this.spend(1);
      if (hasType(this.graph.types[addr], mask) && !this.matchEitherWay(depth, addr)) return false;
    }
    return true;
  }

  private matchEitherWay(depth: number, connector: ScAddr): boolean {
    const type = this.graph.types[connector];
    if (!isConnector(type)) return true;
    const from = this.graph.sources[connector];
    const to = this.graph.targets[connector];
    if (!this.match(depth, from, connector, to)) return false;
    if (!isEdge(type) || from === to) return true;
    const triple = this.triples[depth];
    if (triple.oneWay && this.fits(triple.source, from) && this.fits(triple.target, to)) return true;
    return this.match(depth, to, connector, from);
  }

  private fits(variable: number, addr: ScAddr): boolean {
    const known = this.bound[variable];
    if (known !== 0) return known === addr;
    return hasType(this.graph.types[addr], this.masks[variable]) && this.options.accepts?.(addr) !== false;
  }

  /** Binds the triple at this depth, goes deeper, and unbinds it. */
  private match(depth: number, from: ScAddr, connector: ScAddr, to: ScAddr): boolean {
    const { bound, triples } = this;
    const triple = triples[depth];
    if (!this.fits(triple.source, from) || !this.fits(triple.target, to)) return true;
    if (!this.fits(triple.connector, connector) || (triple.source === triple.target && from !== to))
      return true;
    for (let earlier = 0; earlier < depth; earlier++) {
      const other = triples[earlier].connector;
      if (bound[other] === connector && other !== triple.connector) return true;
    }
    const sourceBefore = bound[triple.source];
    const connectorBefore = bound[triple.connector];
    const targetBefore = bound[triple.target];
    bound[triple.source] = from;
    bound[triple.connector] = connector;
    bound[triple.target] = to;
    const goesOn = this.matchFrom(depth + 1);
    bound[triple.source] = sourceBefore;
    bound[triple.connector] = connectorBefore;
    bound[triple.target] = targetBefore;
    return goesOn;
  }

  /** Small searches never read the clock, which would cost more than they do. */
  private spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft > 0) return;
    this.stepsLeft = STEPS_BETWEEN_CLOCK_READS;
    const { maxMilliseconds } = this.options;
    this.deadline ??= performance.now() + maxMilliseconds;
    if (performance.now() < this.deadline) return;
    throw new ScError(
      'search-limit',
      `The search met the time limit of ${maxMilliseconds} ms. Make the template narrower.`,
    );
  }
}
