import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasErrors, placeOfElement, type Facts } from '../../main/scs/facts.ts';
import { tokenize } from '../../main/scs/lexer.ts';
import { parse } from '../../main/scs/parser.ts';
import { renderDiagnostic } from '../../main/scs/render-diagnostic.ts';
import { childrenOf, type Span, type SyntaxNode } from '../../main/scs/syntax.ts';
import { damaged, gwfText, runs, scsText } from './generators.ts';
import { compile } from './support.ts';

const scsPiece = fc.constantFrom(
  ...'; ;; : :: = | # _ ^ ( ) (* *) [* *] [ ] ![ ]! { } < > " \\ * // /* */ @ @it ... -> - , a sc_link sc_main_arc#m rrel_1 я « – …'.split(
    ' ',
  ),
  ...['', ' ', '\n', '\r', '\u00a0', '\ud83d', '\0', '[*^"file://part.scsi"*]', '"file://part.scsi"'],
);
const gwfPiece = fc.constantFrom(
  ...'< > / " & &amp; &x; <![CDATA[ ]]> <!-- <node/> 0 1 я \n \0'.split(' '),
  '',
);

/** Every diagnostic can be shown, and every element stands after its ends and has a place. */
function expectSound(facts: Facts) {
  const sourceOf = (file: string) => facts.texts.find(({ source }) => source.file === file)?.source;
  for (const diagnostic of facts.diagnostics) {
    expect(Math.min(diagnostic.line, diagnostic.column)).toBeGreaterThanOrEqual(1);
    const shown = renderDiagnostic(diagnostic, (file) => sourceOf(file)?.text, 'ru');
    expect(shown).not.toMatch(/undefined\b(?! entity)|NaN|\[object/);
  }
  const misplaced = [...facts.types.keys()].filter(
    (element) =>
      Math.max(facts.sources[element], facts.targets[element]) >= element ||
      !(placeOfElement(facts, element).column >= 1),
  );
  expect(misplaced).toEqual([]);
}

function isNested(nodes: readonly SyntaxNode[], outer: Span): boolean {
  return nodes.every(
    (node) =>
      outer.start <= node.start &&
      node.start <= node.end &&
      node.end <= outer.end &&
      isNested(childrenOf(node), node),
  );
}

function expectReadable(text: string) {
  expectSound(compile({ 'main.scs': text, 'part.scsi': 'in -> part;; ->' }));
  expect(isNested(parse(text).statements, { start: 0, end: text.length })).toBe(true);
  expect(
    tokenize(text).every(
      (token, index, all) => token.end > token.start && token.start >= (all[index - 1]?.end ?? 0),
    ),
  ).toBe(true);
}

describe('the SCs reader', () => {
  it('accepts all that follows the grammar', () => {
    fc.assert(
      fc.property(scsText, (text) => !hasErrors(parse(text))),
      runs(150),
    );
  });

  it('survives damaged sources', () => {
    fc.assert(fc.property(damaged(scsText, scsPiece), expectReadable), runs(300));
  });

  it('survives tokens in any order', () => {
    const soup = fc.array(scsPiece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
    fc.assert(fc.property(soup, expectReadable), runs(2000));
  });
});

describe('the GWF reader', () => {
  const expectDrawingSound = (text: string) => expectSound(compile({ 'main.gwf': text }));

  it('survives ids that refer to anything', () => {
    fc.assert(fc.property(gwfText(true), expectDrawingSound), runs(500));
  });

  it('survives damaged XML', () => {
    fc.assert(fc.property(damaged(gwfText(false), gwfPiece), expectDrawingSound), runs(500));
  });
});

it.each(['main.scs', 'main.gwf'])('reads any bytes as %s', (file) => {
  const start = fc.constantFrom(
    [],
    [0xef, 0xbb, 0xbf],
    [0xff, 0xfe],
    [0xfe, 0xff],
    [...Buffer.from('<?xml encoding="')],
  );
  fc.assert(
    fc.property(start, fc.uint8Array({ maxLength: 60, size: 'max' }), (head, rest) =>
      expectSound(compile({ [file]: Uint8Array.of(...head, ...rest) })),
    ),
    runs(300),
  );
});
