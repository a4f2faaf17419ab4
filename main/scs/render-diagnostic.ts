// Diagnostics for a terminal.
import type { Diagnostic, Localized, Place } from './diagnostic.ts';

/** Longer lines are cut to a window around the place. */
const LINE_WIDTH = 120;

type TextOf = (file: string) => string | undefined;

/** The place, code and message, then the source line with a caret; the same for each related place. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  textOf: TextOf,
  language: keyof Localized = 'en',
): string {
  const { severity, code, message, related = [] } = diagnostic;
  const note = language === 'ru' ? 'см. также' : 'note';
  return [
    ...renderPlace(diagnostic, `${severity} [${code}]: ${message[language]}`, textOf),
    ...related.flatMap((place) => renderPlace(place, `${note}: ${place.message[language]}`, textOf)),
  ].join('\n');
}

function renderPlace(place: Place, words: string, textOf: TextOf): string[] {
  const heading = printable(`${place.file ? `${place.file}:` : ''}${place.line}:${place.column}: ${words}`);
  const line = textOf(place.file)?.split('\n', place.line)[place.line - 1]?.replace(/\r$/, '');
  if (line === undefined) return [heading];
  const from = line.length > LINE_WIDTH ? Math.max(0, place.column - 1 - LINE_WIDTH / 2) : 0;
  const to = Math.min(line.length, from + LINE_WIDTH);
  const cut = from > 0 ? '…' : '';
  const shown = cut + line.slice(from, to) + (to < line.length ? '…' : '');
  const end = place.endLine === place.line ? Math.min(place.endColumn - 1, to) : to;
  // Tabs are kept under tabs, so that the caret lines up at any tab width.
  const indent = (cut + line.slice(from, place.column - 1)).replace(/[^\t]/gu, ' ');
  const carets = '^'.repeat(Math.max(1, end - place.column + 1));
  const number = String(place.line).padStart(5);
  return [heading, `${number} | ${printable(shown)}`, `${' '.repeat(number.length)} | ${indent}${carets}`];
}

/** A source must not be able to send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, '\ufffd');
}

/** Leaves one warning for each deprecated spelling, at its first use, which says how many files have it. */
export function groupDeprecations(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = Map.groupBy(diagnostics.filter(isDeprecation), ({ message }) => message.en);
  return diagnostics.flatMap((diagnostic) => {
    if (!isDeprecation(diagnostic)) return [diagnostic];
    const group = groups.get(diagnostic.message.en)!;
    if (group[0] !== diagnostic) return [];
    const files = new Set(group.map(({ file }) => file)).size;
    if (files === 1) return [diagnostic];
    const { en, ru } = diagnostic.message;
    return [
      {
        ...diagnostic,
        message: { en: `${en} It is used in ${files} files.`, ru: `${ru} Файлов с ним: ${files}.` },
      },
    ];
  });
}

function isDeprecation({ code }: Diagnostic): boolean {
  return code === 'deprecated' || code === 'gwf-old-main-arc';
}
