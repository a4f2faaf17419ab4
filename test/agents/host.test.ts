import { describe, expect, it, vi } from 'vitest';
import { formatTrace, parseActionLine } from '../../main/agents/host/module-host.ts';
import { findByIdentifier } from '../../main/memory/identifiers.ts';
import { isMember, membersOf } from '../../main/memory/iterators.ts';
import { Keynodes } from '../../main/memory/keynodes.ts';
import { ScMemory } from '../../main/memory/memory.ts';
import { generateByScs } from '../../main/scs/generate.ts';
import { greeter, hostOf, moduleOf } from './host-support.ts';
import { specificationOf } from './support.ts';

const GREETER = 'modules/greeter/index.ts';
const SLEEPER = { 'modules/sleeper/index.ts': moduleOf('action_sleep', 'await new Promise(() => {});') };

describe('loading', () => {
  it('reloads on a save of any imported file, and only then', async () => {
    const { host, run, save, textsOf } = await hostOf({
      [GREETER]: moduleOf(
        'action_greet',
        'action.formResult(this.context.generateLink(word)).finishSuccessfully();',
        "import { word } from '../../shared/word';",
      ),
      'shared/word.ts': "export const word: string = 'Hello';",
    });
    await save({ 'shared/word.ts': "export const word = 'Привет';" });
    await save({ 'modules/greeter/notes.txt': 'data', 'shared/word.ts': "export const word = 'Привет';" });
    expect(textsOf(await run('action_greet'))).toEqual(['Привет']);
    expect(host.modules()).toMatchObject([
      { state: 'running', loads: 2, agents: [{ name: 'Agent', state: 'subscribed' }] },
    ]);
  });

  it.each([
    ['does not compile', moduleOf('action_greet', 'const = 1;'), 'compile', 3],
    [
      'imports a name that the API lacks',
      "\nimport { ScAgnet } from 'ostis-workstation'; export default ScAgnet;",
      'compile',
      2,
    ],
    ['throws at its top level', `${greeter('New')}\nthrow new Error('no');`, 'load', 6],
    [
      'fails in initialize',
      "import { ScModule } from 'ostis-workstation';\nexport default new (class extends ScModule { initialize() { null!.x; } })();",
      'load',
      2,
    ],
    ['exports no module', 'export default 1;', 'load', undefined],
  ])('keeps the last good version when the new one %s', async (_, source, kind, line) => {
    const { host, run, save, textsOf } = await hostOf({ [GREETER]: greeter('Old') });
    await save({ [GREETER]: source });
    const [{ state, outdated, problems }] = host.modules();
    expect([state, outdated, problems.map((each) => [each.kind, each.place?.line])]).toEqual([
      'running',
      true,
      [[kind, line]],
    ]);
    expect(textsOf(await run('action_greet'))).toEqual(['Old']);
    await save({ [GREETER]: greeter('Old') });
    expect(host.modules()).toMatchObject([{ outdated: false, problems: [] }]);
  });

  it('starts a module once the file that it lacked is there', async () => {
    const { host, save, run } = await hostOf({ [GREETER]: `import './later.ts'; ${greeter('Hi')}` });
    await expect(run('action_greet')).rejects.toThrow(
      /no class named action_greet.*greeter could not start.*later/,
    );
    await save({ 'modules/greeter/later.ts': '' });
    expect(host.modules()[0].state).toBe('running');
  });

  it("takes a module's own packages, Node's modules and import.meta", async () => {
    const imports =
      "import old from 'old'; import { fresh } from 'fresh'; import { basename } from 'node:path';";
    const { lines } = await hostOf({
      [GREETER]: moduleOf(
        'action_greet',
        '',
        `${imports} console.log(old, fresh, basename(import.meta.dirname), await 1);`,
      ),
      'modules/greeter/node_modules/old/index.js': "module.exports = require('path').basename(__dirname);",
      'modules/greeter/node_modules/fresh/index.js': "export const fresh = 'esm';",
    });
    expect(lines()[0]).toBe('old esm greeter 1');
  });

  it('points a stack trace into the TypeScript', async () => {
    const { host, run } = await hostOf({
      [GREETER]: moduleOf('action_greet', 'await 1; fail();', "import { fail } from './помощь.ts';"),
      'modules/greeter/помощь.ts':
        "interface Gone { a: 1 }\n\nexport function fail(): never {\n  throw new Error('broken');\n}",
    });
    const { status, agents } = await run('action_greet');
    expect([status, agents[0].error?.place]).toMatchObject([
      'error',
      { file: 'modules/greeter/помощь.ts', line: 4 },
    ]);
    expect(agents[0].error?.stack).toMatch(/^Error: broken\n.*помощь.ts:4:9\)\n.*index.ts:3:\d+\)$/);
    expect(host.modules()[0].problems).toMatchObject([{ kind: 'exception' }]);
  });

  it('keeps an action that comes in the middle of a reload for the new version', async () => {
    const slow = (word: string) =>
      greeter(word).replace(
        'new ScModule()',
        "new (class extends ScModule { async initialize() { console.log('starting'); await (globalThis as any).gate; } })()",
      );
    const { run, save, textsOf, lines } = await hostOf({ [GREETER]: slow('Old') });
    const gate = Promise.withResolvers<void>();
    vi.stubGlobal('gate', gate.promise);
    const saved = save({ [GREETER]: slow('New') });
    await vi.waitFor(() => expect(lines().filter((line) => line === 'starting')).toHaveLength(2), 20_000);
    const trace = run('action_greet');
    setImmediate(gate.resolve);
    await saved;
    vi.unstubAllGlobals();
    expect(textsOf(await trace)).toEqual(['New']);
  });

  it("erases a removed module's facts", async () => {
    const memory = new ScMemory();
    const count = memory.elementCount;
    const built = `agentBuilder(Agent).setAbstractAgent('greet_agent').setActionClass('action_greet', 'information_action')
      .setPrimaryInitiationCondition('sc_event_after_generate_outgoing_arc', 'action_initiated')
      .setInitiationConditionAndResult('action_initiated _-> _a;; action_greet _-> _a;;', 'myself _-> _b;;').finishBuild()`;
    const source = greeter('Hi').replace('agent(Agent)', built).replace("actionClass = 'action_greet';", '');
    const { host, remove } = await hostOf({ [GREETER]: source }, { memory });
    expect(host.agents()).toMatchObject([{ state: 'subscribed', abstractAgent: { label: 'greet_agent' } }]);
    await remove('modules');
    expect(memory.elementCount).toBe(count);
  });
});

describe('switches and trust', () => {
  it('remembers a switch, and the agents of a module that is off', async () => {
    const saveDisabled = vi.fn();
    const first = await hostOf({ [GREETER]: greeter('Hi') }, { saveDisabled });
    await first.host.setEnabled('greeter', false);
    await first.host.stop();
    expect(saveDisabled.mock.calls).toEqual([[[{ name: 'greeter' }]]]);

    const reason = { en: 'It hung.', ru: 'Он завис.' };
    const { host, run } = await hostOf(
      {},
      { root: first.root, memory: first.memory, disabled: [{ name: 'greeter', reason }] },
    );
    expect(host.modules()).toMatchObject([
      { state: 'disabled', reason, loads: 0, agents: [{ name: 'Agent', state: 'disabled' }] },
    ]);
    expect((await run('action_greet')).explanation.en).toBe(
      'No agent takes this action. Agent: The module greeter is switched off. It hung.',
    );
    await Promise.all([true, false, true].map((enabled) => host.setEnabled('greeter', enabled)));
    expect((await run('action_greet')).status).toBe('succeeded');
    await expect(host.setEnabled('nobody', true)).rejects.toThrow(/no module named nobody/);
  });

  it('keeps the reason for a switch over a restart, until the module is switched on', async () => {
    const reason = { en: 'It hung.', ru: 'Он завис.' };
    const { root, memory, host } = await hostOf(
      { [GREETER]: greeter('Hi') },
      { disabled: [{ name: 'greeter', reason }] },
    );
    await host.stop();
    const second = await hostOf({}, { root, memory, disabled: [{ name: 'greeter' }] });
    expect(second.host.modules()[0].reason).toEqual(reason);
    await second.host.setEnabled('greeter', true);
    await second.host.setEnabled('greeter', false);
    expect(second.host.modules()[0].reason).toBeUndefined();
  });

  it('runs no code of a folder until it is trusted', async () => {
    const { host, lines, save } = await hostOf(
      { [GREETER]: `console.log('ran'); ${greeter('Hi')}` },
      { trusted: false },
    );
    await save({ 'modules/second/main.py': 'print("ran")' });
    await host.reload('greeter');
    expect([lines(), host.modules().map(({ state }) => state)]).toEqual([[], ['untrusted', 'untrusted']]);
    await host.setTrusted(true);
    expect(lines()).toContain('ran');
    expect(host.modules()[1].problems[0].message.en).toMatch(/needs the sc-server/);
    await host.setTrusted(false);
    expect(host.agents()).toMatchObject([{ state: 'disabled' }]);
  });
});

describe('interrupted actions', () => {
  it.each([
    ['was reloaded', (host: any) => host.reload('sleeper')],
    ['was switched off', (host: any) => host.setEnabled('sleeper', false)],
    ['was stopped', (host: any) => host.stop()],
  ])('are finished with an error when the module %s', async (cause, interrupt) => {
    const { host, run, textsOf } = await hostOf(SLEEPER);
    const waiting = run('action_sleep', 3_600_000);
    await vi.waitFor(() => expect(host.actions.trace(host.actions.list()[0].action)?.agents).toHaveLength(1));
    await interrupt(host);
    const trace = await waiting;
    expect([trace.status, textsOf(trace)]).toEqual(['error', [expect.stringContaining(cause)]]);
    expect(trace.explanation.en).toContain(cause);
  });

  it('are finished by the next start after a crash, and no others are', async () => {
    const { memory, root, run } = await hostOf({
      ...SLEEPER,
      'modules/picky/index.ts': greeter('Hi').replace(
        'async doProgram',
        'checkInitiationCondition() { return false; } async doProgram',
      ),
    });
    generateByScs(memory, 'action_remote <- sc_node_class;;');
    const journal = () => Buffer.from(memory.notes.get('agents/journal')!).toString();
    const earlier = await run('action_sleep', 1);
    const before = journal();
    const declined = await run('action_greet');
    await vi.waitFor(() => expect(journal()).not.toBe(before));
    const [later, remote] = [await run('action_sleep', 1), await run('action_remote')];

    // The first host is never told to stop, as in a crash.
    const { lines } = await hostOf({}, { memory, root, trusted: false });
    const failed = [earlier, declined, later, remote].map(({ action }) =>
      isMember(memory, Keynodes.action_finished_with_error, action),
    );
    expect(failed).toEqual([true, false, true, false]);
    expect(lines()).toEqual([expect.stringMatching(/crashed.*: 2\./)]);
  });
});

describe('the console', () => {
  it('reads the one-line form', () => {
    expect(parseActionLine(' action_x minsk [a \\] b] -3.5 #7 rrel_5: [x] [* a -> [b];; *]')).toEqual({
      actionClass: 'action_x',
      arguments: [
        { kind: 'element', identifier: 'minsk' },
        { kind: 'text', text: 'a ] b' },
        { kind: 'number', value: -3.5 },
        { kind: 'address', addr: 7 },
        { kind: 'text', text: 'x', role: 'rrel_5' },
        { kind: 'scs', text: ' a -> [b];; ' },
      ],
    });
  });

  it('gives arguments their roles, and changes nothing when it refuses', async () => {
    const { run, memory } = await hostOf({ [GREETER]: greeter('Hi') });
    const trace = await run('action_greet myself rrel_1:[text] 12 [* a -> b;; *]');
    expect(trace.arguments.map(({ role }) => role)).toEqual(['rrel_2', 'rrel_1', 'rrel_3', 'rrel_4']);
    expect(membersOf(memory, trace.arguments[3].addr)).toContain(findByIdentifier(memory, 'b'));
    const count = memory.elementCount;
    await expect(run('action_greet [x] nobody')).rejects.toThrow(
      /Argument 2: no element has the system identifier nobody/,
    );
    await expect(run('action_greet [* a -> ;; *]')).rejects.toThrow(/Argument 1: line 1, column/);
    expect(memory.elementCount).toBe(count);
  });

  it('tells apart nobody, outside subscribers and an agent that has not finished', async () => {
    let subscribers = 0;
    const { run } = await hostOf(
      { ...SLEEPER, [GREETER]: moduleOf('action_greet', '') },
      { subscribersReached: () => subscribers },
    );
    expect(formatTrace(await run('information_action', 3_600_000))).toMatch(
      /No running module has an agent for information_action[^]*For another class: Agent \(greeter\); Agent/,
    );
    expect((await run('action_sleep', 5)).explanation.en).toBe('The agent has not finished.');
    expect((await run('action_greet', 50)).explanation.en).toMatch(/returned without finishing/);
    subscribers = 2;
    expect(await run('information_action', 5)).toMatchObject({
      status: 'delivered',
      explanation: { en: expect.stringMatching(/^Delivered to 2 outside subscribers/) },
    });
  });

  it('offers classes with the roles that their conditions ask for', async () => {
    const memory = new ScMemory();
    generateByScs(
      memory,
      specificationOf('x').replace(
        '*];;',
        'concept_city _-> .._x_argument;; .._x_action _-> rrel_2:: _[];; *];;',
      ) + 'effector_action => nrel_inclusion: action_a;;',
    );
    const source = moduleOf('action_x', '').replace(
      'agent(Agent)',
      "agentBuilder(Agent, 'x_implementation').finishBuild()",
    );
    const { host } = await hostOf({ [GREETER]: source }, { memory });
    expect(host.actionClasses()).toMatchObject([
      {
        name: 'action_x',
        agents: [{ module: 'greeter' }],
        arguments: [
          { role: 'rrel_1', isLink: false, classes: ['concept_city'] },
          { role: 'rrel_2', isLink: true },
        ],
      },
      { name: 'action_a', agents: [], arguments: [] },
    ]);
  });

  it('keeps traces bounded, and those of the console through a flood', async () => {
    const flood =
      "for (let i = 0; i < 2500; i++) { console.log(i); this.context.generateAction('action').initiate(); } action.finishSuccessfully();";
    const { host, run, memory } = await hostOf({ [GREETER]: moduleOf('action_flood', flood) });
    const { action } = await run('action_flood');
    await vi.waitFor(() => expect(memory.events.queue.isIdle).toBe(true), 20_000);
    const trace = host.actions.trace(action)!;
    expect([trace.log.length, trace.omitted.log, trace.children.length + trace.omitted.children]).toEqual([
      100, 2400, 2500,
    ]);
    expect([host.actions.list(Infinity).length, host.log().length]).toEqual([2001, 2000]);
  });
});

it('runs a Python module with the address of the server, and restarts it on a save and on a move', async () => {
  let url: string | undefined;
  const program = (word: string) =>
    `import os, time\nprint("${word}", os.environ["SC_SERVER_URL"])\ntime.sleep(600)\n`;
  const { host, save, lines, run } = await hostOf(
    { 'modules/snake/main.py': program('old') },
    { serverUrl: () => url },
  );
  const printed = (line: string) => vi.waitFor(() => expect(lines()).toContain(line), 20_000);
  expect((await run('action')).explanation.en).toMatch(/snake could not start/);
  url = 'ws://127.0.0.1:1/ws_json';
  await host.serverChanged();
  await printed(`old ${url}`);
  expect((await run('action')).agents).toEqual([]);
  await save({ 'modules/snake/main.py': program('new') });
  await printed(`new ${url}`);
  url = 'ws://127.0.0.1:2/ws_json';
  await host.serverChanged();
  await printed(`new ${url}`);
  await host.setEnabled('snake', false);
  expect(host.modules()).toMatchObject([{ kind: 'python', state: 'disabled', loads: 3 }]);
});
