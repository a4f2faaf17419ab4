import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hasErrors } from '../../main/scs/facts.ts';
import { tokenize } from '../../main/scs/lexer.ts';
import { parse } from '../../main/scs/parser.ts';
import { runs, scsText } from '../scs/generators.ts';
import { formatted, substanceOf } from './support.ts';

it.each([
  ['spaces on one line', 'a->b;=>r:c(*<-d;;*);;', 'a -> b; => r: c (* <- d;; *);;\n'],
  ['a sentence a line', 'a -> b;; c -> { d ; e };;', 'a -> b;;\nc -> {d; e};;\n'],
  [
    'a clause a line, once there is a break',
    'a -> b; <- c;\n=> r: d;;',
    'a\n  -> b;\n  <- c;\n  => r: d;;\n',
  ],
  ['objects below their relation', 'a\n=> r: [x];\n[y];;', 'a\n  => r:\n    [x];\n    [y];;\n'],
  ['contours', 's = [* a -> b;;\n\n\n\nc _-> _d;; *];;', 's = [*\n  a -> b;;\n\n  c _-> _d;;\n*];;\n'],
  ['comments', '// top\na // why\n-> b;; /* after */', '// top\na // why\n  -> b;; /* after */\n'],
  ['CRLF', 'a\r\n-> b;;', 'a\r\n  -> b;;\r\n'],
  ['the inside of a text', 'a -> [ x\n   y ];;', 'a -> [ x\n   y ];;\n'],
  ['a vector that begins with a dot', 'a -> < ..b >;;', 'a -> < ..b>;;\n'],
])('lays out %s', (_, text, expected) => {
  expect(formatted(text)).toBe(expected);
});

it('leaves a text with errors alone', () => {
  expect(formatted('a   ->  ;;')).toBe('a   ->  ;;');
});

const gap = fc.constantFrom(
  '',
  '',
  ' ',
  ' ',
  '\t',
  '\n',
  '\r\n',
  '\n\n\n  ',
  ' // note\n',
  ' /* a\n b */ ',
  '\r',
);

/** The same tokens with other white space and with comments between them. */
const scattered = fc.tuple(scsText, fc.array(gap, { minLength: 7, maxLength: 40 })).map(([text, gaps]) =>
  tokenize(text)
    .map(({ kind, start, end }, index) => {
      const after = kind === 'comment' ? '\n' : gaps[index % gaps.length];
      return text.slice(start, end) + after;
    })
    .join(''),
);

it('keeps the graph and the comments of any text, and changes nothing the second time', () => {
  fc.assert(
    fc.property(scattered, (text) => {
      fc.pre(!hasErrors(parse(text)));
      const once = formatted(text);
      expect(hasErrors(parse(once))).toBe(false);
      expect(substanceOf(once)).toEqual(substanceOf(text));
      expect(formatted(once)).toBe(once);
    }),
    runs(400),
  );
});
