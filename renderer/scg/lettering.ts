import { t } from '../knowledge/messages.ts';
import { formatNumber } from '../shell/index.ts';
import type { Lettering } from './look.ts';
import { FONT_FAMILY, FONTS, type TextStyle } from './text.ts';

const MOST_WIDTHS = 50_000;
const widths = new Map<string, number>();
const context = new OffscreenCanvas(1, 1).getContext('2d')!;

function fontOf(style: TextStyle): string {
  const { slant, weight, size } = FONTS[style];
  return `${slant} ${weight} ${size}px ${FONT_FAMILY}`;
}

function measure(text: string, style: TextStyle): number {
  const key = style + text;
  if (!widths.has(key)) {
    if (widths.size === MOST_WIDTHS) widths.clear();
    context.font = fontOf(style);
    widths.set(key, context.measureText(text).width);
  }
  return widths.get(key)!;
}

/** Waits for both alphabets of the font, as a text measured in a stand-in font would not fit its box. */
export async function loadLettering(): Promise<Lettering> {
  await Promise.allSettled(
    (['label', 'content'] as const).map((style) => document.fonts.load(fontOf(style), 'aя')),
  );
  return {
    measure,
    more: (n, isOpened) => (isOpened ? t('more', { n }) : `+${formatNumber(n)}`),
    bytes: (n) => t('bytes', { n }),
  };
}
