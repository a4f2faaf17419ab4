/** Each has the colours `--<tone>` and `--<tone>-soft` in theme.css. */
export type Tone = 'accent' | 'success' | 'warning' | 'error';
