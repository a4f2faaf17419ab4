// The host on a real workspace: specifications that are saved, and module facts beside source facts.
import { expect, it, onTestFinished } from 'vitest';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { isMember } from '../../main/memory/iterators.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { temporaryFolder, writeFiles, type Files } from '../support/folders.ts';
import { greeter, hostOf, moduleOf } from './host-support.ts';
import { specificationOf } from './support.ts';

const withBuilder = (builder: string) =>
  greeter('Hi')
    .replace("actionClass = 'action_greet';", '')
    .replace('agent(Agent)', `${builder}.finishBuild()`);

const BUILT = {
  'modules/m/index.ts':
    withBuilder(`agentBuilder(Agent).setAbstractAgent('x_agent').setActionClass('action_x', 'information_action')
    .setPrimaryInitiationCondition('sc_event_after_generate_outgoing_arc', 'action_initiated')
    .setInitiationConditionAndResult('action_initiated _-> _a;; action_x _-> _a;;', 'myself _-> _b;;')`),
};

async function open(root: string) {
  const workspace = await Workspace.open({ path: root, bare: true });
  let isOpen = true;
  onTestFinished(async () => void (isOpen && (await workspace.close())));
  const system = await hostOf(
    {},
    { root, memory: workspace.memory, ownerOf: (name) => workspace.ownerOfModule(name) },
  );
  workspace.pin(() => system.host.heldAddresses(), { throughSaves: true });
  return {
    ...system,
    workspace,
    named: (name: string) => findByIdentifier(workspace.memory, name),
    saveSources: (files: Files) => (writeFiles(root, files), workspace.sync()),
    async close() {
      await system.host.stop();
      await workspace.close();
      isOpen = false;
    },
  };
}

it('follows each part of a specification as it is saved', async () => {
  const text = specificationOf('x');
  const { host, run, saveSources } = await open(
    temporaryFolder({
      'x.scs': text,
      'modules/m/index.ts': withBuilder("agentBuilder(Agent, 'x_implementation')"),
    }),
  );
  expect((await run('action_x myself')).status).toBe('succeeded');
  await saveSources({ 'x.scs': text.replace('rrel_1', 'rrel_2') });
  expect([(await run('action_x myself')).status, (await run('action_x myself myself')).status]).toEqual([
    'unserved',
    'succeeded',
  ]);

  await saveSources({
    'x.scs': text.replaceAll('action_initiated', 'door').replace(/.*(action_x _->|rrel_1).*/g, ''),
  });
  expect(host.agents()).toMatchObject([{ state: 'subscribed', subscriptionElement: { label: 'door' } }]);
  await saveSources({ 'guests.scs': 'door -> guest;;' });
  await expect.poll(() => host.actions.list()[0]).toMatchObject({ origin: 'module', status: 'succeeded' });

  await saveSources({ 'x.scs': '', 'guests.scs': '' });
  await expect.poll(() => host.agents()[0].state).toBe('faulty');
  await saveSources({ 'x.scs': text });
  expect((await run('action_x myself')).status).toBe('succeeded');
});

it("keeps a builder's facts at their addresses over a restart, and sound over a reset and a restore", async () => {
  const root = temporaryFolder(BUILT);
  const first = await open(root);
  const [count, next] = [first.memory.elementCount, first.memory.graph.nextAddr];
  await first.close();
  const { host, memory, workspace, run, lines } = await open(root);
  expect([memory.elementCount, memory.graph.nextAddr]).toEqual([count, next]);

  await workspace.snapshots.save('start');
  for (const goBack of [() => workspace.snapshots.reset(), () => workspace.snapshots.restore('start')]) {
    expect((await run('action_x')).status).toBe('succeeded');
    await goBack();
    await host.memoryRestored();
    expect([memory.elementCount, host.agents()[0].state]).toEqual([count, 'subscribed']);
  }
  expect(lines().filter((line) => /not subscribed/.test(line))).toEqual([]);
});

it.each(['while the modules run', 'before they start'])(
  'finishes an action that was under way in a snapshot which is restored %s',
  async (when) => {
    const root = temporaryFolder({
      'x.scs': 'action_remote <- sc_node_class;;',
      'modules/m/index.ts': moduleOf('action_sleep', 'await new Promise(() => {});'),
    });
    let system = await open(root);
    const [taken, remote] = [await system.run('action_sleep', 1), await system.run('action_remote')];
    await system.workspace.snapshots.save('busy');
    await system.host.reload();
    if (when === 'before they start') await system.host.stop();
    await system.workspace.snapshots.restore('busy');
    await system.host.memoryRestored();
    if (when === 'before they start') {
      await system.close();
      system = await open(root);
    }
    expect(system.textsOf(system.host.actions.trace(taken.action)!)).toEqual([
      expect.stringMatching(/snapshot/),
    ]);
    const failed = (action: number) =>
      isMember(system.memory, system.named('action_finished_with_error'), action);
    expect([failed(taken.action), failed(remote.action)]).toEqual([true, false]);
  },
);

it('leaves what sources say about its elements when a module goes', async () => {
  const { memory, named, saveSources, remove, run } = await open(temporaryFolder(BUILT));
  await saveSources({ 'x.scs': 'concept_favourite -> x_agent;; abstract_sc_agent -> x_agent;;' });
  expect((await run('action_x')).status).toBe('succeeded');
  await remove('modules/m');
  expect([isMember(memory, named('concept_favourite'), named('x_agent')), named('Agent')]).toEqual([true, 0]);
});

it("keeps an agent's class when the last source that names it goes", async () => {
  const { run, saveSources } = await open(
    temporaryFolder({ 'x.scs': 'action_greet <- sc_node_class;;', 'modules/m/index.ts': greeter('Hi') }),
  );
  await saveSources({ 'x.scs': '' });
  expect((await run('action_greet')).status).toBe('succeeded');
});
