// A tour's file as steps, with everything that is wrong in it. docs/demos.md describes the format.
import { compileTree } from '../../scs/compiler.ts';
import type { Diagnostic, Localized } from '../../scs/diagnostic.ts';
import { parse } from '../../scs/parser.ts';
import { toFailure } from '../api/protocol.ts';
import type { Exhibit, Tour, TourForm, TourStep } from '../api/tours.ts';
import { faults } from './faults.ts';
import { rangeOfLine, readBlocks, type Field, type Report } from './fields.ts';

/** Both throw for a file that is missing or out of reach. */
export interface TourFiles {
  read(file: string): { text: string };
  readBytes(file: string): Uint8Array;
}

const TITLE_KEYS = ['title', 'title.en', 'title.ru'];
const EXHIBIT_KEYS = ['open', 'show', 'contents', 'query'];
const STEP_KEYS = [...TITLE_KEYS, 'text', 'text.en', 'text.ru', 'run', ...EXHIBIT_KEYS, 'from', 'to', 'as'];
const NOTATIONS: TourForm[] = ['scn', 'scg', 'scs'];
const PICTURE = /\.(gwf|png|jpe?g|gif|webp|bmp|ico)$/i;

const find = (block: Field[], key: string): Field | undefined => block.find((field) => field.key === key);

/** A text that is given in one language serves for both. */
function localized(block: Field[], key: string): Localized | undefined {
  const [both, en, ru] = [key, `${key}.en`, `${key}.ru`].map((name) => find(block, name)?.value);
  const any = both ?? en ?? ru;
  return any === undefined ? undefined : { en: en ?? any, ru: ru ?? any };
}

export function readTour(file: string, files: TourFiles): Tour {
  const problems: Diagnostic[] = [];
  const report: Report = (range, fault) => problems.push({ file, ...range, severity: 'error', ...fault });
  const name = file.replace(/^.*\/|\.\w+$/g, '');
  const tour: Tour = { file, title: { en: name, ru: name }, steps: [], problems };

  const text = attempt(() => files.read(file).text, rangeOfLine(1), report);
  if (text === undefined) return tour;
  const [head, ...blocks] = readBlocks(text, report);
  const stray = head.find(({ key }) => !TITLE_KEYS.includes(key));
  if (stray) report(stray.range, faults.beforeFirstStep(stray.key));
  else checkKeys(head, report);

  tour.title = localized(head, 'title') ?? tour.title;
  tour.steps = blocks.filter((block) => block.length > 0).map((block) => readStep(block, files, report));
  if (tour.steps.length === 0 && problems.length === 0) report(rangeOfLine(1), faults.noSteps());
  problems.sort((a, b) => a.line - b.line);
  return tour;
}

function attempt<T>(read: () => T, range: Field['range'], report: Report): T | undefined {
  try {
    return read();
  } catch (error) {
    report(range, faults.unreadable(toFailure(error).message));
    return undefined;
  }
}

function checkKeys(block: Field[], report: Report): void {
  for (const field of block) {
    const { key, value, range } = field;
    if (!STEP_KEYS.includes(key)) report(range, faults.unknownKey(key, STEP_KEYS));
    else if (key !== 'run' && find(block, key) !== field) report(range, faults.repeated(key));
    else if (value === '') report(range, faults.empty(key));
  }
}

function readStep(block: Field[], files: TourFiles, report: Report): TourStep {
  checkKeys(block, report);
  const text = localized(block, 'text');
  if (!text) report(block[0].range, faults.noText());
  return {
    line: block[0].range.line,
    title: localized(block, 'title'),
    text: text ?? { en: '', ru: '' },
    actions: block.filter(({ key }) => key === 'run').map(({ value }) => value),
    exhibit: readExhibit(block, files, report),
  };
}

function readExhibit(block: Field[], files: TourFiles, report: Report): Exhibit | undefined {
  const [shown, ...others] = block.filter(({ key }) => EXHIBIT_KEYS.includes(key));
  for (const { key, range } of others)
    if (key !== shown.key) report(range, faults.twoExhibits(key, shown.key));
  const field = shown ?? find(block, 'run');
  const isFile = field?.key === 'open';
  for (const { key, range } of block) {
    if ((key === 'from' || key === 'to') && !isFile) report(range, faults.needs(key, ['open']));
    if (key === 'as' && (isFile || !field))
      report(range, faults.needs(key, ['show', 'contents', 'query', 'run']));
  }
  if (!field?.value) return undefined;

  const { key, value, range } = field;
  if (key === 'open') return readFile(field, block, files, report);
  if (key === 'run') return { kind: 'result', form: readForm(block, NOTATIONS, 'scg', report) };
  if (key === 'query') {
    const error = compileTree(parse(value)).diagnostics.find(({ severity }) => severity === 'error');
    if (error) report(range, faults.badQuery(error.message));
    return { kind: 'query', text: value, form: readForm(block, ['table', ...NOTATIONS], 'table', report) };
  }
  if (!/^[\w.]+$/.test(value)) report(range, faults.notAName(key));
  return key === 'show'
    ? { kind: 'element', name: value, form: readForm(block, NOTATIONS, 'scn', report) }
    : { kind: 'structure', name: value, form: readForm(block, NOTATIONS, 'scg', report) };
}

function readForm(block: Field[], known: TourForm[], usual: TourForm, report: Report): TourForm {
  const field = find(block, 'as');
  const form = known.find((candidate) => candidate === field?.value.toLowerCase());
  if (field?.value && !form) report(field.range, faults.unknownForm(field.value, known));
  return form ?? usual;
}

/** An excerpt is marked by texts and not by line numbers, so that it outlives edits of the file. */
function readFile(open: Field, block: Field[], files: TourFiles, report: Report): Exhibit | undefined {
  const file = open.value.replaceAll('\\', '/').replace(/^\.\//, '');
  if (PICTURE.test(file)) {
    return attempt(() => files.readBytes(file), open.range, report) && { kind: 'file', file };
  }
  const lines = attempt(
    () =>
      files
        .read(file)
        .text.trimEnd()
        .split(/\r\n?|\n/),
    open.range,
    report,
  );
  if (!lines) return undefined;

  const [from, to] = [find(block, 'from'), find(block, 'to')];
  const first = from ? lines.findIndex((line) => line.includes(from.value)) : 0;
  const last = to ? lines.findIndex((line, at) => at >= first && line.includes(to.value)) : lines.length - 1;
  if (from && first < 0) report(from.range, faults.notInFile(from.value, file));
  else if (to && last < 0) report(to.range, faults.notBelowStart(to.value, file));
  return { kind: 'file', file, excerpt: { text: unindented(lines.slice(first, last + 1)), line: first + 1 } };
}

function unindented(lines: string[]): string {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const common = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(common)).join('\n');
}
