import { toError } from '../../workbench/api/protocol.ts';
import { engineSettings, type SharedOptions } from '../options.ts';
import { startEngine } from '../running-engine.ts';
import { ExitCode, print, stopRequested } from '../terminal.ts';

export async function run(path: string, options: SharedOptions): Promise<ExitCode> {
  const stopped = stopRequested();
  const { engine, opened } = startEngine(path, engineSettings('serve', options));
  const serving = async (): Promise<never> => {
    await opened;
    if (engine.server?.failure) throw toError(engine.server.failure);
    print(engine.server?.url ?? '');
    return new Promise((_, reject) =>
      engine.onState((state) => state.phase === 'failed' && reject(toError(state.cause))),
    );
  };
  try {
    await Promise.race([stopped, serving()]);
    return ExitCode.Done;
  } finally {
    await engine.close();
  }
}
