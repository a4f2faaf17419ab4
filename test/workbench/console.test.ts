import { expect, test } from 'vitest';
import { parseActionLine } from '../../main/agents/host/action-line.ts';
import type { ActionArgument, ActionSummary } from '../../main/workbench/api/actions.ts';
import type { LogEntry } from '../../main/workbench/api/modules.ts';
import { lineOf, wordAt } from '../../renderer/console/action-line.ts';
import { rowsOf as actionRows } from '../../renderer/console/action-tree.ts';
import { argumentsOf, draftsOf, withRoles } from '../../renderer/console/argument-drafts.ts';
import { rowsOf as logRows } from '../../renderer/log/rows.ts';

test.each<ActionArgument>([
  { kind: 'element', identifier: 'minsk' },
  { kind: 'address', addr: 120, role: 'rrel_city' },
  { kind: 'number', value: -1.5e-7 },
  { kind: 'text', text: '' },
  { kind: 'text', text: '*a* ] [ \\ город *' },
  { kind: 'text', text: '*bold*', role: 'rrel_3' },
  { kind: 'scs', text: ' a => nrel_x: [b c];; ' },
])('the engine reads back the line written for %j', (argument) => {
  const request = { actionClass: 'action_x', arguments: [argument, argument] };
  expect(parseActionLine(lineOf(request))).toEqual(request);
});

test.each([
  ['  act|ion_x a', { start: 2, end: 10, typed: 'act', isFirst: true }],
  ['x rrel_1:mi|', { start: 9, end: 11, typed: 'mi', isFirst: false }],
  ['x [a \\] b] c|', { start: 11, end: 12, typed: 'c', isFirst: false }],
  ['x [a b|', undefined],
  ['x [* a -> [b] c|', undefined],
])('the word to complete in %j', (marked, word) => {
  expect(wordAt(marked.replace('|', ''), marked.indexOf('|'))).toEqual(word);
});

test('the form keeps what is filled in, adds the roles asked for, and sends no empty row', () => {
  const typed = draftsOf(parseActionLine('x a rrel_1:[b]').arguments!);
  const drafts = withRoles(typed, [
    { role: 'rrel_1', isLink: true, classes: [] },
    { role: 'rrel_note', isLink: true, classes: [] },
    { role: 'rrel_mode', isLink: false, classes: [], fixed: 'quick' },
  ]);
  expect(drafts[1]).toEqual({ role: 'rrel_note', kind: 'text', value: '' });
  expect(lineOf({ actionClass: 'x', arguments: argumentsOf(drafts) })).toBe(
    'x rrel_1:[b] rrel_mode:quick rrel_2:a',
  );
});

test('actions stand under their causes, and one whose cause is gone stands alone', () => {
  const newestFirst = [[6, 1], [5, 3], [4, 2], [3, 2], [2]];
  const rows = actionRows(newestFirst.map(([action, parent]) => ({ action, parent }) as ActionSummary));
  expect(rows.map(({ summary, depth }) => `${summary.action}@${depth}`).join(' ')).toBe(
    '6@0 2@0 3@1 5@2 4@1',
  );
});

test('a log entry is cut into rows with nothing lost', () => {
  const rows = logRows({} as LogEntry, 'one two three\r\n\nabcdefghij', 8);
  expect(rows.map(({ text }) => text)).toEqual(['one two ', 'three', '', 'abcdefgh', 'ij']);
  expect(rows[1]).toMatchObject({ line: 'one two three', isFirst: false });
});
