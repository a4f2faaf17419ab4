// How much a view shows before it says "N more".

/** The key of the limit on a subject as a whole. */
export const WHOLE = 'whole';

export const DEFAULT_LIMITS = {
  /** Connectors of the key element in a picture, and of an unnamed node or a search hit. */
  neighbours: 24,
  asides: 6,
  /** Elements of a structure, or of a source text, in a picture. */
  members: 400,
  /** An unnamed structure beside the key element is drawn open if it has no more members than this. */
  partMembers: 60,
  rows: 25,
  hits: 12,
  articles: 30,
  sections: 60,
  ends: 20,
  nestedEnds: 8,
  scsConnectors: 500,
} as const;

export const ARTICLE_DEPTH = 3;
export const QUERY_ROWS = 100_000;
export const LISTED_ENTRIES = 20_000;
