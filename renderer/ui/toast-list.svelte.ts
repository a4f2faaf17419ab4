import { errorText } from '../shell/messages.ts';
import { t } from './messages.ts';
import type { Tone } from './tone.ts';

export interface Toast {
  text: string;
  tone?: Tone;
  action?: { label: string; run(): unknown };
}

const MOST_AT_ONCE = 4;
const BRIEF_MS = 4000;
const LONG_MS = 12_000;

class Toasts {
  shown: Toast[] = $state.raw([]);

  dismiss(gone: Toast): void {
    this.shown = this.shown.filter((other) => other !== gone);
  }
}

export const toasts = new Toasts();

/** Says something in the corner. An error stays until it is dismissed. */
export function toast(text: string, options: Omit<Toast, 'text'> = {}): void {
  const added = { text, ...options };
  toasts.shown = [...toasts.shown.filter((other) => other.text !== text), added].slice(-MOST_AT_ONCE);
  if (options.tone === 'error') return;
  setTimeout(() => toasts.dismiss(added), options.action || options.tone === 'warning' ? LONG_MS : BRIEF_MS);
}

export function showError(error: unknown): void {
  toast(errorText(error), { tone: 'error' });
}

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text).then(() => toast(t('copied'), { tone: 'success' }), showError);
}
