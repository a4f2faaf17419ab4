import { resolve } from 'node:path';
import type { EngineSettings } from '../engine/messages.ts';
import { Supervisor } from '../engine/supervisor.ts';
import { toError } from '../workbench/api/protocol.ts';
import { withRecoveryAdvice } from './recovery-advice.ts';
import { clearProgress, say, showProgress } from './terminal.ts';

/** A supervisor whose log and progress go to the terminal. */
export function createEngine(settings: EngineSettings): Supervisor {
  const engine = new Supervisor(settings);
  engine.onLog(say);
  engine.onState((state) => {
    if (state.phase === 'loading' && state.progress) showProgress(state.progress);
    else clearProgress();
  });
  return engine;
}

/** For the commands with no window. To name a folder in one of them is to trust its modules. */
export function startEngine(
  path: string,
  settings: EngineSettings,
): { engine: Supervisor; opened: Promise<void> } {
  const engine = createEngine(settings);
  const opened = engine.open(resolve(path), { trusted: true }).then(() => {
    if (engine.state.phase !== 'failed') return;
    throw withRecoveryAdvice(toError(engine.state.cause), { path, data: settings.data });
  });
  return { engine, opened };
}
