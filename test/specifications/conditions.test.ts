import { expect, test } from 'vitest';
import { SpecificationChecker } from '../../main/agents/specification/checker.ts';
import { checkResultCondition, InitiationCondition } from '../../main/agents/specification/conditions.ts';
import { loadSpecification } from '../../main/agents/specification/reader.ts';
import { rehearse } from '../../main/agents/specification/rehearsal.ts';
import { outgoingOf } from '../../main/memory/iterators.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScType } from '../../main/memory/sc-type.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { agentText, openFiles, sourcesOf } from './support.ts';

async function load(text: string) {
  const workspace = await openFiles({ 'a.scs': text });
  const { memory } = workspace;
  const specification = loadSpecification(memory, workspace.findNamed('count_program')).value!;
  const condition = new InitiationCondition(memory, specification, specification.initiationCondition);
  const { localName } = new SpecificationChecker().mapOf(memory, sourcesOf(workspace));
  const agent = { ...specification, check: condition.check.bind(condition) };
  const stepsFor = (sample: string) =>
    memory
      .trial(() => rehearse(memory, agent, { kind: 'scs', text: sample }, localName))
      .map(({ outcome, triple, text }) => `${outcome}: ${triple ?? text.en}`);
  return { workspace, memory, specification, condition, stepsFor };
}

const INITIATE = 'action_count -> ..a;; action_initiated -> ..a;;';

test('loading stops at the first broken rule', async () => {
  const workspace = await openFiles({
    'a.scs': agentText('count').replace('<- abstract_sc_agent;', '').replace('..when =>', 'x =>'),
  });
  expect(loadSpecification(workspace.memory, workspace.findNamed('count_program')).fault?.code).toBe(
    'abstract-class-missing',
  );
});

test('the triple that fails is named as the text spells it', async () => {
  const when = '.._action _-> rrel_1:: .._set;; concept_set _-> .._set;;';
  const { stepsFor } = await load(agentText('count', { when }));
  expect(stepsFor(`..a -> rrel_2: x;; ${INITIATE}`).slice(2)).toEqual([
    'passed: action_initiated _-> .._action',
    'passed: action_count _-> .._action',
    'passed: .._action _-> .._set',
    'failed: .._action _-> rrel_1:: .._set',
    'skipped: concept_set _-> .._set',
  ]);
  expect(stepsFor(`..a -> rrel_1: x;; concept_set -> x;; ${INITIATE}`).join()).not.toMatch(/failed|skipped/);
});

test('only the action of the event counts, not another that would match', async () => {
  const { stepsFor, condition, workspace } = await load(agentText('count'));
  expect(stepsFor(`${INITIATE} action_initiated -> ..b;;`).at(-1)).toBe('failed: action_count _-> .._action');
  expect(condition.requiredClasses).toEqual([workspace.findNamed('action_count')]);
});

test('the event triple comes first wherever it is written, and a triple apart from it is searched for', async () => {
  const text = agentText('count').replace('..when = [*', '..when = [* switches _-> .._on;;');
  const { stepsFor } = await load(text);
  expect(stepsFor(INITIATE).slice(2)).toEqual([
    'passed: action_initiated _-> .._action',
    'passed: action_count _-> .._action',
    'failed: switches _-> .._on',
  ]);
  expect(stepsFor(`switches -> lamp;; ${INITIATE}`).at(-1)).toBe('passed: switches _-> .._on');
});

test('the steps before the condition can fail too', async () => {
  const { stepsFor } = await load(agentText('count'));
  expect(stepsFor('action_count -> ..a;;')).toEqual([
    expect.stringContaining('failed: The sample has no connector'),
  ]);
  expect(stepsFor(`action_deactivated -> action_count;; ${INITIATE}`).at(-1)).toContain(
    'is in action_deactivated',
  );
  expect(stepsFor('action_count -> ..a;; action_initiated ~> ..a;;').at(-1)).toContain("connector is '~>'");
});

test('a result condition is matched inside the result, constants included', async () => {
  const { memory, workspace, specification } = await load(agentText('count', { then: 'number _-> .._n;;' }));
  generateByScs(memory, 'whole = [* number -> one;; *];; bare -> one;; apart -> number; one;;');
  const verdictOn = (name: string) =>
    checkResultCondition(memory, specification.resultCondition, workspace.findNamed(name));
  expect(verdictOn('whole').passed).toBe(true);
  expect(verdictOn('bare').explain().en).toContain("does not hold 'number'");
  expect(verdictOn('apart').explain().en).toBe("The result has no match for 'number _-> _1'.");
});

test('a missing argument is explained with its role', async () => {
  const { memory, condition } = await load(agentText('count', { when: '.._action _-> rrel_1:: .._set;;' }));
  generateByScs(memory, INITIATE);
  const [connector] = outgoingOf(memory, Keynodes.action_initiated, ScType.ConstPermPosArc);
  const verdict = condition.check({ connector, connectorType: ScType.ConstPermPosArc });
  expect(verdict.explain().en).toMatch(/no match for '_\d _-> rrel_1:: _\d'/);
});
