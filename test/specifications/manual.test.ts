import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FINDING_CODES } from '../../main/agents/specification/messages.ts';
import { STANDARD_ACTION_CLASSES } from '../../main/agents/specification/vocabulary.ts';
import { SourceText } from '../../main/scs/source-text.ts';
import { applyEdits } from '../../main/scs/text-edits.ts';
import { check, openFiles } from './support.ts';

const manual = readFileSync(new URL('../../docs/specifications.md', import.meta.url), 'utf8').replaceAll(
  '\r',
  '',
);
const example = /```scs\n(.*?)```/s.exec(manual)![1];
const rows = [
  ...manual.matchAll(/^\| `(agent-[a-z-]+)` +\| (Add|Remove|Change) `(.+?)`(?: to `(.+?)`)? +\|(.*)\|$/gm),
].map(({ 1: code, 2: verb, 3: first, 4: second = '', 5: fix, index }) => ({
  code,
  severity: index < manual.indexOf('| Warning') ? 'error' : 'warning',
  text: verb === 'Add' ? `${example}\n${first}\n` : example.replaceAll(first, second),
  hasFix: fix.trim() !== '',
}));

/** The line and the text that each example's diagnostic marks. */
const MARKED: Record<string, string> = {
  'agent-implementation-kind-missing': '8 count_program',
  'agent-implementation-kind-conflict': '18 platform_independent_abstract_sc_agent',
  'agent-implementation-orphan': '8 count_program',
  'agent-implementation-shared': '18 count_program',
  'agent-abstract-class-missing': '3 agent_count',
  'agent-primary-condition-missing': '3 agent_count',
  'agent-primary-condition-multiple': '18 (sc_event_after_generate_outgoing_arc => action_initiated)',
  'agent-primary-condition-not-pair': '5 (sc_event_after_generate_outgoing_arc -> action_initiated)',
  'agent-event-class-obsolete': '5 sc_event_add_output_arc',
  'agent-event-class-unknown': '5 action_initiated',
  'agent-action-class-missing': '3 agent_count',
  'agent-action-class-multiple': '18 action_sum',
  'agent-action-class-not-class': '6 action_count',
  'agent-action-class-no-kind': '6 action_count',
  'agent-conditions-missing': '3 agent_count',
  'agent-conditions-multiple': '18 (..when => ..when)',
  'agent-conditions-not-pair': '7 (..when -> ..then)',
  'agent-condition-not-structure': '7 ..then',
  'agent-condition-not-closed': '18 (.._set _-> .._member)',
  'agent-duplicate-fact': '18 abstract_sc_agent',
  'agent-implementation-missing': '3 agent_count',
  'agent-implementation-duplicate': '18 fast_count',
  'agent-legacy-vocabulary': '5 question_initiated',
  'agent-condition-never-fires': '7 ..when',
  'agent-condition-ignores-action-class': '11 .._action',
  'agent-result-condition-outside-result': '16 action_finished',
  'agent-action-class-deactivated': '6 action_count',
  'agent-action-class-shared': '6 action_count',
  'agent-action-class-unserved': '18 action_print',
  'agent-trigger-cycle': '3 agent_count',
};

async function diagnosticsOf(text: string) {
  const workspace = await openFiles({ 'count.scs': text });
  expect(workspace.diagnostics()).toEqual([]);
  return check(workspace);
}

test('the specification in the manual is sound', async () => {
  expect(await diagnosticsOf(example)).toEqual([]);
});

test('the manual has every diagnostic and every standard action class', () => {
  expect(rows.map(({ code }) => code)).toEqual(FINDING_CODES.map((code) => `agent-${code}`));
  expect(rows).toHaveLength(30);
  for (const name of STANDARD_ACTION_CLASSES) expect(manual).toContain(`\`${name}\``);
});

describe.each(['\n', '\r\n'])('with the line end %j', (lineEnd) => {
  test.each(rows)('$code', async ({ code, severity, text: written, hasFix }) => {
    const text = written.replaceAll('\n', lineEnd);
    const found = (await diagnosticsOf(text)).find((diagnostic) => diagnostic.code === code)!;
    const marked = new SourceText('', text).line(found.line).slice(found.column - 1, found.endColumn - 1);
    expect(`${found.line} ${marked}`).toBe(MARKED[code]);
    expect(found.severity).toBe(severity);
    expect(found.message.ru).toMatch(/[а-я]/);
    expect(found.fixes !== undefined).toBe(hasFix);
    for (const { edits } of found.fixes ?? []) {
      const fixed = applyEdits(text, edits);
      expect(await diagnosticsOf(fixed)).toEqual([]);
      expect(fixed.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/);
    }
  });
});
