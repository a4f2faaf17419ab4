// Figures to facts.
import { ScType } from '../../memory/sc-type.ts';
import { FactsBuilder } from '../facts-builder.ts';
import { hasErrors, NO_ELEMENT, type Facts } from '../facts.ts';
import { LIMITS } from '../limits.ts';
import { problems } from '../messages.ts';
import { SourceText } from '../source-text.ts';
import { CONSTANCY } from '../vocabulary.ts';
import type { BusFigure, ConnectorFigure, ContourFigure, Drawing, Figure, NodeFigure } from './drawing.ts';
import { gwfProblems } from './messages.ts';
import { readDrawing } from './read-drawing.ts';
import { CONNECTOR_TYPES, nodeType } from './type-strings.ts';

const SYSTEM_LABEL = /^\w+$/;
const MAIN_LABEL = /^[\w *'\u0080-\u047f]+$/;

export function compileGwf(text: string, file: string): Facts {
  const drawing = readDrawing(text, file);
  const builder = new FactsBuilder(new SourceText(file, text), [...drawing.diagnostics]);
  builder.reporter.attempt(() => new DrawingCompiler(builder, drawing).compile());
  return builder.finish();
}

class DrawingCompiler {
  private readonly builder: FactsBuilder;
  private readonly drawing: Drawing;
  private readonly figures: Map<string, Figure>;
  private readonly elements = new Map<Figure, number>();
  private readonly members = new Map<ContourFigure, Set<number>>();
  private readonly isWhole: boolean;
  private warnedOfOldArcs = false;

  constructor(builder: FactsBuilder, drawing: Drawing) {
    this.builder = builder;
    this.drawing = drawing;
    this.isWhole = !hasErrors(drawing);
    this.figures = new Map(drawing.figures.map((figure) => [figure.id, figure]));
  }

  /** Figures come in any order, and an element must follow its ends; so each kind has its turn. */
  compile(): void {
    const figures = this.drawing.figures.filter((figure) => this.isKept(figure));
    const nodes = figures.filter((figure) => figure.kind === 'node');
    const contours = figures.filter((figure) => figure.kind === 'contour');
    for (const contour of contours) this.members.set(contour, new Set());
    for (const contour of contours) this.build(contour, () => this.contour(contour));
    for (const link of nodes) if (link.content) this.build(link, () => this.link(link));
    for (const node of nodes) if (!node.content) this.build(node, () => this.node(node));
    for (const figure of figures)
      if (figure.kind === 'connector' || figure.kind === 'bus') this.buildWithEnds(figure);
    const depths = new Map(contours.map((contour) => [contour, this.depthOf(contour)]));
    for (const contour of contours.sort((a, b) => depths.get(b)! - depths.get(a)!))
      this.closeContour(contour);
  }

  private isKept(figure: Figure): boolean {
    if (this.figures.get(figure.id) === figure) return true;
    this.builder.reporter.warning(figure, gwfProblems.duplicateId(figure.id));
    return false;
  }

  private parentOf({ parent }: Figure): ContourFigure | undefined {
    const figure = parent === undefined ? undefined : this.figures.get(parent);
    return figure?.kind === 'contour' ? figure : undefined;
  }

  private build(figure: Figure, make: () => number): void {
    if (figure.parent !== undefined && !this.parentOf(figure)) {
      this.builder.reporter.error(figure, gwfProblems.parentNotAContour(figure.parent));
    }
    const element = this.inContourOf(figure, make);
    this.elements.set(figure, element);
  }

  /** Whatever `make` builds or gives belongs to the contour in which the figure is drawn. */
  private inContourOf(figure: Figure, make: () => number): number {
    const { builder } = this;
    const firstElement = builder.count;
    const firstTyping = builder.typedElements.length;
    builder.beginSentence(figure);
    const element = make();
    const parent = this.parentOf(figure);
    if (parent && figure.kind !== 'bus') {
      const members = this.members.get(parent)!;
      builder.collectMembers(members, firstElement, firstTyping);
      if (element >= 0) members.add(element);
    }
    return element;
  }

  private identify(figure: NodeFigure | ContourFigure, constancy: number): number {
    const { label, typeName } = figure;
    if (SYSTEM_LABEL.test(label)) {
      return this.builder.named(typeName.includes('/var/') && label[0] !== '_' ? `_${label}` : label, figure);
    }
    const isMain = figure.kind === 'node' && !figure.content && MAIN_LABEL.test(label);
    if (label !== '' && !isMain) this.builder.reporter.warning(figure, gwfProblems.droppedLabel(label));
    const element = this.builder.add(ScType.Node | constancy, figure);
    if (isMain) {
      const link = this.builder.add(ScType.ConstNodeLink, figure);
      this.builder.setContent(link, 'string', label, figure);
      this.relate(element, 'nrel_main_idtf', link, figure);
    }
    return element;
  }

  private node(figure: NodeFigure): number {
    const element = this.identify(figure, figure.type & CONSTANCY);
    this.builder.refine(element, figure.type & ~CONSTANCY, figure);
    this.mark(nodeType(figure.typeName)?.marker, element, figure);
    return element;
  }

  private link(figure: NodeFigure): number {
    const { builder } = this;
    const { format, value, fileName } = figure.content!;
    const link = this.identify(figure, figure.type & CONSTANCY);
    builder.refine(link, ScType.NodeLink, figure);
    builder.setContent(link, format, value, figure);
    const extension = format === 'custom' ? /\.(\w+)$/.exec(fileName)?.[1] : undefined;
    if (extension)
      this.relate(link, 'nrel_format', builder.named(`format_${extension.toLowerCase()}`, figure), figure);
    return link;
  }

  private contour(figure: ContourFigure): number {
    const structure = this.identify(figure, figure.type & CONSTANCY);
    this.builder.retype(structure, figure.type, figure);
    return structure;
  }

  private relate(source: number, relation: string, target: number, figure: Figure): void {
    this.mark(relation, this.builder.connect(ScType.ConstCommonArc, source, target, figure), figure);
  }

  private mark(name: string | undefined, element: number, figure: Figure): void {
    if (name) this.builder.connect(ScType.ConstPermPosArc, this.builder.named(name, figure), element, figure);
  }

  /** Depth first, with a stack of its own: a chain of connectors on connectors may be of any length. */
  private buildWithEnds(first: ConnectorFigure | BusFigure): void {
    if (this.elements.has(first)) return;
    const path: (ConnectorFigure | BusFigure)[] = [first];
    const onPath = new Set<Figure>(path);
    for (let figure = path.at(-1); figure; figure = path.at(-1)) {
      const ends = endsOf(figure).map((id) => this.figures.get(id));
      const waiting = ends.find((end) => end && !this.elements.has(end)) as
        ConnectorFigure | BusFigure | undefined;
      if (waiting && !onPath.has(waiting)) {
        path.push(waiting);
        onPath.add(waiting);
        continue;
      }
      if (waiting) this.builder.reporter.error(figure, gwfProblems.cycle());
      const line = path.pop()!;
      this.build(line, () => (line.kind === 'bus' ? this.elementOf(line.owner, line) : this.connector(line)));
    }
  }

  private elementOf(id: string, user: Figure): number {
    const figure = this.figures.get(id);
    // A figure that could not be read has been reported, and is most likely the one that is missed here.
    if (!figure && this.isWhole) this.builder.reporter.error(user, gwfProblems.unknownId(id));
    return (figure && this.elements.get(figure)) ?? NO_ELEMENT;
  }

  private connector(figure: ConnectorFigure): number {
    if (figure.typeName === 'arc/const/pos' && !this.warnedOfOldArcs) {
      this.warnedOfOldArcs = true;
      this.builder.reporter.warning(figure, gwfProblems.oldMainArc());
    }
    const source = this.elementOf(figure.source, figure);
    const connector = this.builder.connect(
      figure.type,
      source,
      this.elementOf(figure.target, figure),
      figure,
    );
    this.mark(CONNECTOR_TYPES.get(figure.typeName)?.marker, connector, figure);
    return connector;
  }

  private depthOf(contour: ContourFigure): number {
    let depth = 0;
    for (let outer = this.parentOf(contour); outer; outer = this.parentOf(outer)) {
      if (outer === contour) this.builder.reporter.refuse(contour, gwfProblems.cycle());
      if (++depth >= LIMITS.contourNesting) this.builder.reporter.refuse(contour, problems.contoursTooDeep());
    }
    return depth;
  }

  /** The new arcs, and so their ends, are members of the contour around this one. */
  private closeContour(contour: ContourFigure): void {
    this.inContourOf(contour, () => {
      const structure = this.elements.get(contour)!;
      this.builder.addMembers(structure, this.members.get(contour)!, contour);
      return structure;
    });
  }
}

function endsOf(figure: ConnectorFigure | BusFigure): string[] {
  return figure.kind === 'bus' ? [figure.owner] : [figure.source, figure.target];
}
