// Actions a second with 200 specified agents on a real store, the time until a saved module is live,
// and what a thousand reloads leave behind.
//
//   node --expose-gc test/bench/actions.ts [FOLDER_OF_SOURCES] [--reloads N] [--json]
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { ModuleHost } from '../../main/agents/host/module-host.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { median, Report } from './report.ts';

const AGENTS = 200;
const ACTIONS = 20_000;
const ROUNDS = 5;
const SAVES = 15;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { reloads: { type: 'string', default: '1000' }, json: { type: 'boolean', default: false } },
});

const specification = (n) => `
action_${n} <- sc_node_class; <= nrel_inclusion: information_action;;
agent_${n} <- abstract_sc_agent;
  => nrel_primary_initiation_condition: (sc_event_after_generate_outgoing_arc => action_initiated);
  => nrel_sc_agent_action_class: action_${n};
  => nrel_initiation_condition_and_result: (..condition_${n} => ..result_${n});
  => nrel_inclusion: implementation_${n} (* <- platform_dependent_abstract_sc_agent;; *);;
..condition_${n} = [* action_${n} _-> .._a${n};; action_initiated _-> .._a${n};; .._a${n} _-> rrel_1:: .._x${n};; *];;
..result_${n} <- sc_node_structure;;`;

const WORKERS = `
import { ScActionInitiatedAgent, ScAgent, ScModule } from 'ostis-workstation';
class Echo extends ScAgent {
  doProgram(action) { return action.formResult(action.getArgument(1)).finishSuccessfully(); }
}
class Driver extends ScActionInitiatedAgent {
  actionClass = 'action_drive';
  async doProgram(action) {
    const width = this.context.getLinkContent(action.getArgument(1));
    const lane = async (first) => {
      for (let n = first; n < ${ACTIONS}; n += width) {
        const next = this.context.generateAction('action_' + (n % ${AGENTS})).setArguments('myself');
        if (!(await next.initiateAndWait()) || !next.isFinishedSuccessfully()) throw new Error('Not served');
      }
    };
    await Promise.all(Array.from({ length: width }, (_, first) => lane(first)));
    return action.finishSuccessfully();
  }
}
const module = new ScModule().agent(Driver);
for (let n = 0; n < ${AGENTS}; n++) module.agentBuilder(Echo, 'implementation_' + n).finishBuild();
export default module;`;

const greeter = (version) => `
import { ScActionInitiatedAgent, ScModule } from 'ostis-workstation';
setInterval(() => {}, 1000);
class Greeter extends ScActionInitiatedAgent {
  actionClass = 'action_greet';
  doProgram(action) { console.log(${version}); return action.finishSuccessfully(); }
}
export default new ScModule().agent(Greeter);`;

const report = new Report(values.json);

const root = realpathSync(mkdtempSync(join(tmpdir(), 'ostis-bench-')));
if (positionals[0]) cpSync(positionals[0], join(root, 'base'), { recursive: true });
for (const name of ['workers', 'greeter']) mkdirSync(join(root, 'modules', name), { recursive: true });
writeFileSync(join(root, 'agents.scs'), Array.from({ length: AGENTS }, (_, n) => specification(n)).join(''));
writeFileSync(join(root, 'modules/workers/index.ts'), WORKERS);
const saveGreeter = (version) => writeFileSync(join(root, 'modules/greeter/index.ts'), greeter(version));
saveGreeter(0);

const workspace = await Workspace.open({ path: root, watch: true });
const { memory } = workspace;
const host = new ModuleHost({
  memory,
  root,
  trusted: true,
  ownerOf: (name) => workspace.ownerOfModule(name),
  onRunning() {},
});
workspace.on('files', (changes) => void host.filesChanged(changes.map(({ file }) => file)));
await host.start();
report.note(
  `${memory.elementCount} elements, ${host.agents().filter(({ state }) => state === 'subscribed').length} agents`,
);

for (const width of [1, 100]) {
  const rates = [];
  for (let round = 0; round < ROUNDS; round++) {
    const started = performance.now();
    const request = {
      actionClass: 'action_drive',
      arguments: [{ kind: 'number', value: width }],
      timeoutMs: 600_000,
    };
    const { trace } = await host.actions.perform(request);
    if (trace.status !== 'succeeded') throw new Error(trace.explanation.en);
    rates.push((ACTIONS * 1000) / (performance.now() - started));
  }
  report.add({
    name: `Actions, ${width} at a time`,
    value: median(rates),
    unit: 'a second',
    atLeast: 10_000,
  });
}

const saveTimes = [];
for (let version = 1; version <= SAVES; version++) {
  const saved = performance.now();
  saveGreeter(version);
  while (
    (await host.actions.perform({ actionClass: 'action_greet' })).trace.log[0]?.text.en !== String(version)
  )
    await sleep(2);
  saveTimes.push(performance.now() - saved);
  await sleep(100);
}
report.add({
  name: 'A saved module, until its new code answers',
  value: median(saveTimes),
  unit: 'ms',
  atMost: 300,
});

async function footprintAfter(reloads) {
  for (let round = 0; round < reloads; round++) await host.reload('greeter');
  await sleep(100);
  globalThis.gc?.();
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const remark = `${memory.events.subscriptionCount} subscriptions, ${timers} timers, next address ${memory.graph.nextAddr}`;
  return { value: process.memoryUsage().heapUsed / 1e6, unit: 'MB', remark };
}
report.add({ name: 'Heap before the reloads', ...(await footprintAfter(10)) });
report.add({
  name: `Heap after ${values.reloads} reloads`,
  ...(await footprintAfter(Number(values.reloads))),
});
report.end();

await host.stop();
await workspace.close();
rmSync(root, { recursive: true });
