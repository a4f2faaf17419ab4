const LANGUAGES: [RegExp, string][] = [
  [/\.scsi?$/i, 'scs'],
  // The TypeScript service reads JavaScript too, and one service sees the imports between the two.
  [/\.[cm]?[jt]s$/i, 'typescript'],
  [/\.py$/i, 'python'],
  [/\.(gwf|xml|svg|html?)$/i, 'xml'],
  [/\.md$/i, 'markdown'],
  [/\.json$/i, 'json'],
];

export function languageOf(file: string): string {
  return LANGUAGES.find(([pattern]) => pattern.test(file))?.[1] ?? 'plaintext';
}

export function isScs(file: string): boolean {
  return languageOf(file) === 'scs';
}

export function isDrawing(file: string): boolean {
  return /\.gwf$/i.test(file);
}
