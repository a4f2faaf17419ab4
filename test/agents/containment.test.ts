import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { greeter, moduleOf } from './host-support.ts';

/** Each module's agent takes the actions of `action_NAME`. The process must end by itself, with the code 0. */
function runIsolated(sources: Record<string, string>) {
  const root = temporaryFolder(
    Object.fromEntries(Object.entries(sources).map(([name, source]) => [`modules/${name}/index.ts`, source])),
  );
  const actionClasses = Object.keys(sources).map((name) => `action_${name}`);
  execFileSync(
    process.execPath,
    ['--expose-gc', join(import.meta.dirname, 'isolated-host.ts'), root, ...actionClasses],
    { timeout: 55_000 },
  );
  return JSON.parse(readFileSync(join(root, 'report.json'), 'utf8'));
}

it('keeps stray errors, rejections and process.exit to their module, and knows whose code runs', () => {
  const tell = 'console.log("runs:", (globalThis as any).whoRuns());';
  const { statuses, problems, log, idle } = runIsolated({
    timer: moduleOf('action_timer', "setTimeout(() => { throw new Error('in a timer'); });"),
    callback: moduleOf(
      'action_callback',
      "stat('.', () => { throw new Error('in a callback'); });",
      "import { stat } from 'node:fs';",
    ),
    rejection: moduleOf('action_rejection', "void Promise.reject(new Error('unawaited'));"),
    exit: moduleOf('action_exit', 'exit(3);', "import { exit } from 'node:process';"),
    late: moduleOf('action_late', 'setImmediate(() => process.exit(4));'),
    who: moduleOf(
      'action_who',
      `${tell} await 0; ${tell} stat('.', () => { ${tell} action.finishSuccessfully(); });`,
      "import { stat } from 'node:fs';",
    ),
    greet: greeter('Hi'),
  });
  expect(Object.values(statuses)).toEqual([
    'error',
    'error',
    'error',
    'error',
    'error',
    'succeeded',
    'succeeded',
  ]);
  const noExit = [expect.stringMatching(/cannot end the process/)];
  expect(problems).toEqual({
    timer: ['in a timer'],
    callback: ['in a callback'],
    rejection: ['unawaited'],
    exit: noExit,
    late: noExit,
    who: [],
    greet: [],
  });
  expect([log.filter((line: string) => line.startsWith('runs:')), idle]).toEqual([
    Array(3).fill('runs: who'),
    undefined,
  ]);
});

it('leaves no subscription, timer or code of a reloaded module', () => {
  const start = `
    import { setTimeout as sleep } from 'node:timers/promises';
    const state = { ticks: 0, ballast: '${'x'.repeat(500_000)}' };
    (globalThis as any).versions.push(new WeakRef(state));
    const context = new ScAgentContext();
    setInterval(() => state.ticks++, 1000);
    void sleep(1e6).then(() => state.ticks++);
    context.createElementaryEventSubscription(ScEventClass.afterGenerateEdge(), 'myself', () => state.ticks++);
    void context.createEventWaiter(ScEventClass.afterGenerateEdge(), 'myself').wait(1e6).then(() => state.ticks++);`;
  const { before, after, keptVersions, heapGrowth } = runIsolated({
    busy: moduleOf('action_busy', 'state.ticks++; action.finishSuccessfully();', start),
  });
  expect(after).toEqual(before);
  expect(keptVersions).toBe(1);
  // Ten kept sources would be 5 MB.
  expect(heapGrowth).toBeLessThan(2_500_000);
});

it('reports and stops agents that wake each other for ever, and lets others have their turns', () => {
  const waking = (own: string, other: string) =>
    moduleOf(own, `this.context.generateAction('${other}').initiate(); action.finishSuccessfully();`);
  const { problems, turns } = runIsolated({
    ping: waking('action_ping', 'action_back'),
    pong: waking('action_back', 'action_ping'),
  });
  const said = [...problems.ping, ...problems.pong].join('\n');
  expect(said).toMatch(/keep waking each other.*Agent \(p.ng\) → Agent \(p.ng\) → Agent/);
  expect(said).toMatch(/stopped after/);
  expect(turns).toBeGreaterThan(10);
});
