/** Far above real use. Beyond them a source is refused, so that no text can exhaust the stack or the heap. */
export const LIMITS = {
  /** One source with all its includes, or one linked file. */
  fileBytes: 128 * 2 ** 20,
  /** Brackets within brackets, counted through includes; in a drawing, tags within tags. */
  nesting: 256,
  /** Contours within contours. An outer one holds all the arcs of an inner one, so each level doubles them. */
  contourNesting: 20,
  /** An include is a contour, so this cannot be more than `contourNesting`. */
  includeDepth: 16,
  /** Includes read for one source. */
  includes: 10_000,
  /** Elements stated by one source. */
  elements: 8_000_000,
  /** The same for a text from an agent or a client, during which the engine serves nobody else. */
  runTimeElements: 1_000_000,
  /** Errors reported for one source. */
  errors: 1000,
  /** Warnings reported for one source. More are no refusal. */
  warnings: 1000,
} as const;
