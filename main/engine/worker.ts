// The engine thread's entry: it starts an engine, and turns the supervisor's messages into calls.
import { parentPort, workerData } from 'node:worker_threads';
import { codeOf } from '../memory/errors.ts';
import type { Recovery } from '../workbench/api/app.ts';
import { toFailure } from '../workbench/api/protocol.ts';
import { Workspace } from '../workspace/workspace.ts';
import { Engine } from './engine.ts';
import type { EngineStart, FromEngine, ToEngine } from './messages.ts';
import { Pulse } from './pulse.ts';

const start = workerData as EngineStart;
const port = parentPort!;
const send = (message: FromEngine): void => port.postMessage(message);
// Taken now, because the module host replaces it.
const exit = process.exit.bind(process);

function recoveriesFrom(error: unknown): Recovery[] {
  if (codeOf(error) !== 'store-damaged') return [{ kind: 'retry' }];
  const snapshots = Workspace.listSnapshots({ path: start.path, data: start.settings.data });
  return [{ kind: 'rebuild' }, ...snapshots.map(({ name }): Recovery => ({ kind: 'snapshot', name }))];
}

async function obey(engine: Engine, message: ToEngine): Promise<void> {
  switch (message.kind) {
    case 'request': {
      const { id, method, params, client } = message;
      try {
        return send({ kind: 'reply', id, result: await engine.dispatcher.request(method, params, client) });
      } catch (error) {
        return send({ kind: 'reply', id, error: toFailure(error) });
      }
    }
    case 'disconnect':
      return engine.dispatcher.disconnect(message.client);
    case 'trust':
      return engine.setTrusted(message.trusted);
    case 'stop':
      return engine.stop().finally(() => exit(0));
  }
}

try {
  const pulse = new Pulse(start.pulse, (number, name) => send({ kind: 'module', number, name }));
  const engine = await Engine.start(start, pulse, send);
  port.on(
    'message',
    (message: ToEngine) => void obey(engine, message).catch((error) => engine.logFailure(error)),
  );
  send({ kind: 'ready', control: engine.controlAddress });
} catch (error) {
  send({ kind: 'failed', cause: toFailure(error), recoveries: recoveriesFrom(error) });
}
