// Every answer is worked out from memory as it is, and the engine keeps nothing for a view. A view stays
// true by asking again after `knowledge.changed`.
import type { ScsView } from '../../knowledge/scs-view.ts';
import type { SketchRequest } from '../../knowledge/sketch.ts';
import type {
  Article,
  ElementRef,
  Hit,
  Language,
  Overview,
  Part,
  QueryAnswer,
  ReadingOptions,
  Scene,
  Sketch,
  Term,
  ViewRequest,
} from '../../knowledge/types.ts';
import type { Origins } from '../../workspace/types.ts';

export { glanceAt, wholeContent } from '../../knowledge/content.ts';
export { labelByAddress } from '../../knowledge/contours.ts';
export { DEFAULT_LIMITS, WHOLE } from '../../knowledge/limits.ts';
export type * from '../../knowledge/types.ts';
export type { Origins };

export interface KnowledgeRequests {
  'knowledge.search': {
    params: { text: string; language: Language; limit: number };
    result: { hits: Hit[]; total: number };
  };
  'knowledge.overview': { params: { language: Language }; result: Overview };
  /** `null` for an element that does not exist. */
  'knowledge.terms': { params: { elements: ElementRef[]; language: Language }; result: (Term | null)[] };
  'knowledge.origins': { params: { element: ElementRef }; result: Origins };
  /** All of a link's text, or its picture as a `data:` address. */
  'knowledge.content': { params: { link: ElementRef }; result: string };
  /** These three fail with `no-such-element`, or with the fault of a query. */
  'knowledge.articles': { params: ViewRequest; result: Part<Article> };
  'knowledge.scene': { params: ViewRequest; result: Scene };
  'knowledge.scs': { params: Pick<ViewRequest, 'subject' | 'limits'>; result: ScsView };
  'knowledge.sketch': { params: SketchRequest; result: Sketch };
  'knowledge.query': { params: { text: string; language: Language; limit: number }; result: QueryAnswer };
  'knowledge.csv': { params: { text: string } & ReadingOptions; result: string };
  /** Writes NAME.scs beside NAME.gwf, or fails with `exists`. A replaced drawing goes to the trash. */
  'knowledge.convertDrawing': { params: { file: string; replace: boolean }; result: { file: string } };
}

export interface KnowledgeNotifications {
  /** Memory or the sources changed. Many changes may come as one, but none goes untold. */
  'knowledge.changed': null;
}
