import { expect, test } from 'vitest';
import { gistOf } from '../../renderer/console/result-text.ts';

test('the gist of a result keeps lone elements and the blank lines of a text', () => {
  const sentences = [
    'nrel_a <- sc_node_non_role_relation;;',
    'alone <- sc_node;;',
    'x => nrel_a: [alone\n\ntwo];;',
  ];
  expect(gistOf(`${sentences.join('\n\n')}\n`)).toBe(sentences.slice(1).join('\n'));
});
