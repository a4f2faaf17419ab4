// The inside of `[* *]` as a text of its own. The lines of a link's content are never indented anew.
import type { Diagnostic } from '../diagnostic.ts';
import { tokenize } from '../lexer.ts';
import { parse } from '../parser.ts';
import type { Contour } from '../syntax.ts';
import type { Outline } from './outline.ts';

const INDENT = '  ';

interface Line {
  text: string;
  /** It begins inside a link, so its leading spaces are content. */
  isContent: boolean;
}

function linesOf(text: string): Line[] {
  const links = tokenize(text).filter(({ kind }) => kind === 'text');
  let start = 0;
  return text.split('\n').map((line) => {
    const isContent = links.some((link) => link.start < start && start < link.end);
    start += line.length + 1;
    return { text: line.replace(/\r$/, ''), isContent };
  });
}

/** Without the indentation that all of its lines share. */
export function contourBody(outline: Outline, { start, end }: Contour): string {
  const [first, ...rest] = linesOf(outline.tree.text.slice(start + '[*'.length, end - '*]'.length));
  const margins = rest
    .filter((line) => !line.isContent && line.text.trim() !== '')
    .map(({ text }) => text.search(/\S/));
  const margin = Math.min(...margins);
  return [first.text, ...rest.map(({ text, isContent }) => (isContent ? text : text.slice(margin)))]
    .join('\n')
    .trim();
}

export function contourText(body: string): string {
  if (body.trim() === '') return '[* *]';
  const lines = linesOf(body.trim()).map(({ text, isContent }) =>
    isContent || text === '' ? text : INDENT + text,
  );
  return `[*\n${lines.join('\n')}\n*]`;
}

/** The first syntax error that a body would bring into a file, placed within the body. */
export function contourError(body: string): Diagnostic | undefined {
  const firstError = (text: string): Diagnostic | undefined =>
    parse(text).diagnostics.find(({ severity }) => severity === 'error');
  const { statements, diagnostics } = parse(`c = [*\n${body}\n*];;`);
  const [naming] = statements;
  // Only in a contour may a sentence lack its subject. A stray `*]` could end it early and still parse.
  const isWhole = statements.length === 1 && naming.kind === 'naming' && naming.inner.length === 0;
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (isWhole && !error) return undefined;
  return (
    firstError(body) ??
    (error && { ...error, line: 1, column: 1, endLine: 1, endColumn: 2, related: [], fixes: [] })
  );
}
