import { expect, onTestFinished, test } from 'vitest';
import { ModuleHost } from '../../main/agents/host/module-host.ts';
import { answer } from '../../main/workbench/area.ts';
import { createArea } from '../../main/workbench/handlers/specifications.ts';
import { specificationChecks } from '../../main/workbench/specification-checks.ts';
import { moduleText, namesFor, specificationText } from '../../renderer/agents/new-agent.ts';
import type { Files } from '../support/folders.ts';
import { describeGraph } from '../support/graph.ts';
import { agentText, openFiles } from './support.ts';

const INITIATE = { kind: 'scs', text: 'action_count -> ..a;; action_initiated -> ..a;;' };
const COUNT = { kind: 'specified', name: 'agent_count' };

const program = (body: string, registration: string) => `
  import { ScActionInitiatedAgent, ScAgent, ScModule } from 'ostis-workstation';
  class Mine extends ${registration === 'agent(Mine)' ? 'ScActionInitiatedAgent' : 'ScAgent'} {
    ${body}
    doProgram(action) { return action.finishSuccessfully(); }
  }
  export default new ScModule().${registration};`;
const implementing = (name: string, body = '') =>
  program(body, `agentBuilder(Mine, '${name}_program').finishBuild()`);

async function open(files: Files, disabled: string[] = []) {
  const workspace = await openFiles(files);
  const { memory, location } = workspace;
  const modules = new ModuleHost({
    memory,
    root: location.root,
    trusted: true,
    ownerOf: (name) => workspace.ownerOfModule(name),
    disabled: disabled.map((name) => ({ name })),
  });
  await modules.start();
  const area = createArea({
    workspace,
    modules,
    specifications: specificationChecks(workspace),
    notify() {},
  } as never);
  onTestFinished(async () => {
    area.dispose?.();
    await modules.stop();
  });
  const request = (name: string, params?: unknown): any =>
    answer(area.requests, `specifications.${name}`, params, 1);
  return { memory, modules, request };
}

test('the list tells the state of every agent', async () => {
  const { request } = await open(
    {
      'a.scs': agentText('count'),
      'b.scs': agentText('lonely'),
      'c.scs': agentText('off'),
      'd.scs': agentText('broken').replace('<- sc_node_class;', ''),
      'e.scs': `${agentText('asleep')} action_deactivated -> action_asleep;;`,
      'modules/count/index.ts': implementing('count'),
      'modules/off/index.ts': implementing('off'),
      'modules/asleep/index.ts': implementing('asleep'),
      'modules/plain/index.ts': program("actionClass = 'action_plain';", 'agent(Mine)'),
    },
    ['off'],
  );
  const listed = request('list').map(({ key, state, module, actionClass }: any) => [
    key.name,
    state,
    module,
    actionClass,
  ]);
  expect(listed).toEqual([
    ['agent_asleep', 'deactivated', 'asleep', 'action_asleep'],
    ['agent_broken', 'faulty', undefined, 'action_broken'],
    ['agent_count', 'subscribed', 'count', 'action_count'],
    ['agent_lonely', 'no-implementation', undefined, 'action_lonely'],
    ['agent_off', 'disabled', 'off', 'action_off'],
    ['Mine', 'subscribed', 'plain', 'action_plain'],
  ]);
  const agent = { kind: 'code', name: 'Mine', module: 'plain' };
  expect(request('wouldFire', { agent, unsaved: [], sample: INITIATE }).at(-1).outcome).toBe('failed');
});

test('unsaved text of several files is checked and tried, and memory stays as it was', async () => {
  const [head, conditions] = agentText('count')
    .replaceAll('..when', 'when')
    .replaceAll('..then', 'then')
    .split(/(?=when = )/);
  const { request, memory } = await open({ 'a.scs': head, 'b.scs': conditions });
  const before = describeGraph(memory);
  expect(request('list')[0].files).toEqual(['a.scs', 'b.scs']);
  const unsaved = [
    { file: 'a.scs', text: head.replace('(* <- platform_dependent_abstract_sc_agent;; *)', '') },
    { file: 'b.scs', text: conditions.replace('action_count _->', 'action_sum _->') },
  ];
  const { problems } = request('check', { agent: COUNT, unsaved });
  expect(problems.map(({ field }: any) => field)).toEqual(['platform', 'initiation']);
  expect(
    request('wouldFire', { agent: COUNT, unsaved: unsaved.slice(1), sample: INITIATE }).at(-1),
  ).toMatchObject({
    outcome: 'failed',
    triple: 'action_sum _-> .._action',
  });
  expect(request('check', { agent: COUNT, unsaved: [{ file: 'a.scs', text: 'a ->' }] })).toBeNull();
  expect(() =>
    request('wouldFire', { agent: COUNT, unsaved: [], sample: { kind: 'scs', text: '\na ->' } }),
  ).toThrow('Line 2');
  expect(describeGraph(memory)).toEqual(before);
  expect(request('check', { agent: COUNT, unsaved: [] })).toEqual({
    problems: [],
    actionKind: 'information_action',
  });
});

test('a condition in code wins over that of the specification', async () => {
  const { request } = await open({
    'a.scs': agentText('count'),
    'modules/count/index.ts': implementing('count', 'checkInitiationCondition() { return false; }'),
  });
  const last = request('wouldFire', { agent: COUNT, unsaved: [], sample: INITIATE }).at(-1);
  expect(last).toMatchObject({
    outcome: 'failed',
    text: { en: expect.stringContaining('checkInitiationCondition') },
  });
});

test('the roles of an action class come from its initiation condition', async () => {
  const when =
    '.._action _-> rrel_2:: _[]; _-> rrel_1:: .._set; _-> rrel_mode:: fast;; concept_set _-> .._set;;';
  const { request } = await open({ 'a.scs': agentText('count', { when }) });
  expect(request('roles', { actionClass: 'action_count' })).toEqual([
    { role: 'rrel_1', name: 'set', isLink: false, classes: ['concept_set'] },
    { role: 'rrel_2', isLink: true, classes: [] },
    { role: 'rrel_mode', isLink: false, classes: [], fixed: 'fast' },
  ]);
  expect(request('roles', { actionClass: 'unknown' })).toEqual([]);
});

test('only what is valid for a field is suggested', async () => {
  const { request } = await open({ 'a.scs': `${agentText('count')} room_heat = [21];; room_door -> a;;` });
  expect(request('suggest', { text: 'room', kind: 'element' })).toEqual(['room_door', 'room_heat']);
  expect(request('suggest', { text: 'room', kind: 'link' })).toEqual(['room_heat']);
  expect(request('suggest', { text: '', kind: 'action-class' })).toEqual(['action_count']);
});

test('the two files of a new agent perform an action', async () => {
  const names = namesFor('count words')!;
  const { modules } = await open({
    'a.scs': specificationText(names, 'information_action'),
    'modules/count_words/index.ts': moduleText(names),
  });
  expect(await modules.actions.perform({ actionClass: names.actionClass })).toMatchObject({
    trace: { status: 'succeeded' },
  });
});
