import { expect, it } from 'vitest';
import { LineEnds, withLineFeeds } from '../../renderer/editor/line-ends.ts';

const change = (startLineNumber: number, endLineNumber: number, text: string) => ({
  range: { startLineNumber, endLineNumber },
  text,
});

it.each(['a\nb\n', 'a\r\nb', 'a\rb\r', 'a\r\nb\nc\r\nd\r', ''])('gives %j its line ends back', (text) => {
  expect(LineEnds.of(text).restore(withLineFeeds(text))).toBe(text);
});

it('keeps the end of each untouched line of a mixed text, and gives new lines the usual one', () => {
  const ends = LineEnds.of('a\r\nb\nc\r\n');
  expect(ends.after([change(1, 1, 'new\n')]).restore('new\na\nb\nc\n')).toBe('new\r\na\r\nb\nc\r\n');
  expect(ends.after([change(1, 2, '')]).restore('b\nc\n')).toBe('b\nc\r\n');
});
