// Breaking labels and link texts into lines, and the fonts that they are measured and drawn in.

export type TextStyle = 'label' | 'content' | 'badge';

/** The width of one line, in pixels. */
export type Measure = (text: string, style: TextStyle) => number;

export interface TextBlock {
  lines: string[];
  width: number;
  height: number;
}

export const FONT_FAMILY = "'Inter Variable', Inter, 'Segoe UI', Arial, sans-serif";
export const LINE_HEIGHT = 16;

export const FONTS = {
  label: { size: 13, weight: 600, slant: 'italic', maxWidth: 200, maxLines: 3 },
  content: { size: 12.5, weight: 400, slant: 'normal', maxWidth: 250, maxLines: 6 },
  badge: { size: 12, weight: 600, slant: 'normal', maxWidth: 200, maxLines: 1 },
} as const;

/** A line may end after a space, an underscore or a hyphen; a longer run of letters is cut anywhere. */
const PIECES = /[^ _-]{1,26}[ _-]*|[ _-]+/gu;

/** Text that does not fit ends in an ellipsis. */
export function wrap(text: string, style: TextStyle, measure: Measure): TextBlock {
  const { maxWidth, maxLines } = FONTS[style];
  const all: string[] = [];
  for (const paragraph of text.split(/\s*\n\s*/)) {
    let line = '';
    for (const piece of paragraph.replace(/\s+/g, ' ').match(PIECES) ?? []) {
      if (line && measure((line + piece).trimEnd(), style) > maxWidth) {
        all.push(line.trimEnd());
        line = '';
      }
      line += piece;
    }
    if (line.trim()) all.push(line.trimEnd());
    if (all.length > maxLines) break;
  }
  const lines = all.slice(0, maxLines);
  if (all.length > maxLines) lines[maxLines - 1] += '…';
  const width = Math.ceil(Math.max(0, ...lines.map((line) => measure(line, style))));
  return { lines, width, height: lines.length * LINE_HEIGHT };
}
