import { expect, it } from 'vitest';
import { compileTree } from '../../main/scs/compiler.ts';
import { LIMITS } from '../../main/scs/limits.ts';
import { parse } from '../../main/scs/parser.ts';
import { compile, drawing, type Files } from './support.ts';

const codesOf = (source: string | Files) => compile(source).diagnostics.map(({ code }) => code);
const nested = (open: string, core: string, close: string, depth: number) =>
  open.repeat(depth) + core + close.repeat(depth);

it.each([
  ['pairs', '(a -> ', ')'],
  ['sets', '{', '}'],
  ['vectors', '< ', ' >'],
  ['blocks', 'b (* -> ', ';; *)'],
])('nests %s up to the limit and no deeper', (_, open, close) => {
  const at = (depth: number) => codesOf(`a -> ${nested(open, 'c', close, depth)};;`);
  expect(at(LIMITS.nesting)).toEqual([]);
  expect(at(LIMITS.nesting + 1)).toEqual(['nested-too-deeply']);
  expect(at(50_000)).toEqual(['nested-too-deeply']);
});

it('refuses deep contours before their arcs have multiplied', () => {
  const depth = LIMITS.contourNesting + 1;
  const contours = Array.from(
    { length: depth },
    (_, at) => `<contour id="${at + 1}" parent="${at}" idtf="" type=""/>`,
  );
  for (const source of [nested('a -> [* ', 'b -> c;;', ' *];;', depth), drawing(...contours)]) {
    expect(codesOf(source)).toEqual(['nested-too-deeply']);
    expect(compile(source).types.length).toBeLessThan(100);
  }
});

it('refuses deep XML', () => {
  expect(codesOf(drawing('<node>'.repeat(50_000)))).toEqual(['nested-too-deeply']);
});

it('refuses a long chain of includes, and nesting that is spread over includes', () => {
  const chain = (length: number, wrap: (include: string) => string) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [`${at}.scs`, `a -> ${wrap(`[*^"file://${at + 1}.scs"*]`)};;`]),
    );
  expect(codesOf(chain(100, (include) => include))).toEqual(['included-too-deeply']);
  expect(codesOf(chain(3, (include) => nested('{', include, '}', 100)))).toContain('nested-too-deeply');
});

it('refuses too many includes, elements and bytes', () => {
  const includes = '@a = [*^"file://b.scsi"*];;'.repeat(LIMITS.includes + 1);
  expect(codesOf({ 'a.scs': includes, 'b.scsi': '' })).toEqual(['too-many-includes']);
  expect(compileTree(parse('a -> b; c;;'), undefined, 4).diagnostics).toMatchObject([
    { code: 'too-many-elements' },
  ]);
  expect(codesOf({ 'a.scs': new Uint8Array(LIMITS.fileBytes + 1) })).toEqual(['file-too-large']);
});

it('stops reporting after many errors or warnings', () => {
  expect(codesOf('a -> ;;'.repeat(5000)).slice(LIMITS.errors)).toEqual(['too-many-errors']);
  expect(codesOf('a -> "file://none";;'.repeat(5000)).slice(LIMITS.warnings)).toEqual(['too-many-warnings']);
});

it.each([
  ['spaces in an open text', `a -> [${' '.repeat(300_000)}x`, 'unclosed-text'],
  ['Cyrillic letters', 'я'.repeat(10_000_000), 'non-latin-identifier'],
  ['dashes', '-'.repeat(10_000_000), 'unknown-connector'],
  ['connectors that could open vectors', `a -> b${'; < c'.repeat(30_000)};;`, 'deprecated'],
])('gets through a long run of %s', (_, text, code) => expect(codesOf(text)).toContain(code));
