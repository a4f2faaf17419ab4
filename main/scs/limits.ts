/** Far above real use. Beyond them a source is refused, so that no text can exhaust the stack or the heap. */
export const LIMITS = {
  /** One source with all its includes, or one linked file. */
  fileBytes: 128 * 2 ** 20,
  /** Brackets within brackets, counted through includes; in a drawing, contours within contours. */
  nesting: 256,
  includeDepth: 32,
  /** Includes read for one source. */
  includes: 10_000,
  /** Elements stated by one source. Each level of nested contours doubles them. */
  elements: 8_000_000,
  /** Errors reported for one source. */
  errors: 1000,
} as const;
