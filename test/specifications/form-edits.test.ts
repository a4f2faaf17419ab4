import { expect, test } from 'vitest';
import { contourBody, contourError } from '../../main/scs/editing/contours.ts';
import { applySplices } from '../../main/scs/editing/splices.ts';
import { parse } from '../../main/scs/parser.ts';
import { moduleText, namesFor, specificationText } from '../../renderer/agents/new-agent.ts';
import { sampleOfCondition } from '../../renderer/agents/sample.ts';
import * as edits from '../../renderer/agents/specification-edits.ts';
import { nameOf, SpecificationText } from '../../renderer/agents/specification-text.ts';
import { agentText, check, openFiles } from './support.ts';

type Edit = (text: SpecificationText) => edits.FileSplice[];

const read = (text: string) => new SpecificationText([parse(text, 'a.scs')], 'agent_count');
const edited = (text: string, ...steps: Edit[]) =>
  steps.reduce((now, step) => applySplices(now, step(read(now))), text);

function bodyOf(text: string, end: 'initiation' | 'result') {
  const specification = read(text);
  const { outline, term } = specification.contourOf(specification.condition(end))!;
  return contourBody(outline, term);
}

async function problemsOf(text: string) {
  const workspace = await openFiles({ 'a.scs': text });
  return [...workspace.diagnostics(), ...check(workspace)].map(({ code }) => code);
}

const COMMENTED = agentText('count').replaceAll(';\n', '; // why\n');

test.each<[string, Edit, string, string]>([
  [
    'event class',
    (text) => edits.setPrimaryCondition(text, { eventClass: 'e' }),
    'sc_event_after_generate_outgoing_arc',
    'e',
  ],
  ['element', (text) => edits.setPrimaryCondition(text, { element: 'door' }), 'action_initiated)', 'door)'],
  ['action class', (text) => edits.setActionClass(text, 'c'), 'class: action_count', 'class: c'],
  ['kind', (text) => edits.setActionKind(text, 'effector_action'), 'information_action', 'effector_action'],
  ['implementation', (text) => edits.setImplementation(text, 'p'), 'count_program', 'p'],
  ['platform', (text) => edits.setPlatform(text, 'p'), 'platform_dependent_abstract_sc_agent', 'p'],
])('a new %s changes one word of the text', (_, edit, before, after) => {
  expect(edited(COMMENTED, edit)).toBe(COMMENTED.replace(before, after));
});

test.each(['\n', '\r\n'])(
  'the form makes a whole specification out of one sentence, with %j',
  async (lineEnd) => {
    const text = edited(
      `// Counts.${lineEnd}agent_count${lineEnd}  <- abstract_sc_agent;; // the agent${lineEnd}`,
      (now) => edits.setPrimaryCondition(now, {}),
      (now) => edits.setActionClass(now, 'action_count'),
      (now) => edits.setActionKind(now, 'information_action'),
      (now) =>
        edits.setCondition(now, 'initiation', 'action_initiated _-> .._a;;\naction_count _-> .._a;; // ours'),
      (now) => edits.setCondition(now, 'result', 'number _-> .._n;;'),
      (now) => edits.addKeyElement(now, 'number'),
      (now) => edits.setImplementation(now, 'count_program'),
    );
    expect(await problemsOf(text)).toEqual([]);
    expect(text).toContain(';; // the agent');
    expect(text.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/);
    expect(bodyOf(text, 'result')).toBe('number _-> .._n;;');
  },
);

test('key elements that are added and removed leave the text as it was', () => {
  const keysOf = (text: string) => read(text).keyElements.map(nameOf);
  const withKeys = edited(
    agentText('count'),
    ...['a', 'b', 'c'].map(
      (name): Edit =>
        (now) =>
          edits.addKeyElement(now, name),
    ),
  );
  expect(keysOf(withKeys)).toEqual(['a', 'b', 'c']);
  expect(keysOf(edited(withKeys, (now) => edits.removeKeyElement(now, 1)))).toEqual(['a', 'c']);
  expect(
    edited(
      withKeys,
      ...[2, 0, 0].map(
        (index): Edit =>
          (now) =>
            edits.removeKeyElement(now, index),
      ),
    ),
  ).toBe(agentText('count'));
});

test('a specification is read through aliases, reversed arrows and other files', () => {
  const own = parse(
    '@p = (door <= event);; @p <= nrel_primary_initiation_condition: agent_count;; agent_count => nrel_initiation_condition_and_result: (when => ..then);;',
    'a.scs',
  );
  const text = new SpecificationText(
    [own, parse('when = [* a _-> .._b;; *];; ..then = [* *];;', 'b.scs')],
    'agent_count',
  );
  expect(nameOf(text.pairOf(text.primaryCondition)?.source)).toBe('event');
  expect(edits.setCondition(text, 'initiation', 'x _-> .._y;;')).toMatchObject([{ file: 'b.scs' }]);
  expect(text.contourOf(text.condition('result'))).toBeUndefined();
});

test('editing a condition keeps the content of its links', () => {
  const text = agentText('count', { then: '\n      a _-> [first\n   second];;\n' });
  expect(
    edited(text, (now) => edits.setCondition(now, 'result', `${bodyOf(text, 'result')}\nb _-> .._c;;`)),
  ).toContain('[first\n   second]');
});

test.each(['a _->', 'a _-> b;; *];; c = [* d -> e;;', '*]; -> [*', '/* open', 'a _-> [open;;'])(
  '%j is kept out of the file',
  (body) => {
    expect(contourError(body)?.severity).toBe('error');
  },
);

test('a sample is its condition made constant', () => {
  expect(sampleOfCondition('.._a <-_ c;; .._a _-> rrel_1:: _[]; _x; _...;; // note')).toBe(
    '..a <- c;; ..a -> rrel_1: []; ..x; ...;; // note',
  );
});

test('a new agent has a sound specification, and a module that names its implementation', async () => {
  const names = namesFor(' Agent countWords ')!;
  expect(names).toMatchObject({ agent: 'agent_count_words', className: 'CountWordsAgent' });
  expect(await problemsOf(specificationText(names, 'receptor_action'))).toEqual([]);
  expect(moduleText(names)).toContain(`'${names.implementation}'`);
  expect(['', '1st', 'счёт', "a'b", '../a'].map(namesFor)).toEqual(Array(5).fill(undefined));
});

test('a kind or a platform that heads a sentence is changed for this agent alone', async () => {
  const shared = agentText('count')
    .replace(
      ' <= nrel_inclusion: information_action;;',
      ';\ninformation_action => nrel_inclusion: action_count; action_other;;',
    )
    .replace(
      ' (* <- platform_dependent_abstract_sc_agent;; *);;',
      ';;\nplatform_dependent_abstract_sc_agent -> other; count_program;;',
    );
  const text = edited(
    shared,
    (now) => edits.setActionKind(now, 'effector_action'),
    (now) => edits.setPlatform(now, 'platform_independent_abstract_sc_agent'),
  );
  expect(text).toContain(
    'information_action => nrel_inclusion: action_other;;\n\naction_count <= nrel_inclusion: effector_action;;',
  );
  expect(text).toContain(
    'platform_dependent_abstract_sc_agent -> other;;\n\ncount_program <- platform_independent_abstract_sc_agent;;',
  );
  expect(await problemsOf(text)).toEqual(['agent-action-class-unserved', 'agent-implementation-orphan']);
});
