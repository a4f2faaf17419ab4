// A GWF drawing as it was drawn: its figures, their sc-types and their geometry.
import type { Diagnostic } from '../diagnostic.ts';
import type { LinkContent } from '../facts.ts';
import type { Span } from '../syntax.ts';

export interface Point {
  x: number;
  y: number;
}

/** The span is the figure's XML start tag. */
interface FigureBase extends Span {
  id: string;
  /** The id of the contour that holds it. */
  parent: string | undefined;
  /** The label as drawn; may be empty. */
  label: string;
  /** The type string of the file. */
  typeName: string;
}

/** A node, or a link if it has content. */
export interface NodeFigure extends FigureBase, Point {
  kind: 'node';
  type: number;
  content: (LinkContent & { fileName: string; mimeType: string }) | undefined;
}

export interface ConnectorFigure extends FigureBase {
  kind: 'connector';
  type: number;
  /** Ids of figures of any kind. */
  source: string;
  target: string;
  /** Where it begins, its bends, and where it ends. */
  points: Point[];
  /** How far along a bus, contour or connector each end is attached, in segments. */
  sourceBalance: number;
  targetBalance: number;
}

/** A line that stands for its owner, so that many connectors can reach it. */
export interface BusFigure extends FigureBase {
  kind: 'bus';
  owner: string;
  /** Where it begins, its bends, and where it ends. */
  points: Point[];
}

export interface ContourFigure extends FigureBase {
  kind: 'contour';
  type: number;
  /** The corners of its outline. */
  points: Point[];
}

export type Figure = NodeFigure | ConnectorFigure | BusFigure | ContourFigure;

export interface Drawing {
  /** In the order of the file. After an error, those that could be read. */
  figures: Figure[];
  diagnostics: Diagnostic[];
}
