import { ask } from '../../engine/control-channel.ts';
import type { Control } from '../../engine/control.ts';
import type { ControlAddress } from '../../engine/instance.ts';
import { codeOf } from '../../memory/errors.ts';
import { toFailure } from '../../workbench/api/protocol.ts';
import { engineSettings, type SharedOptions } from '../options.ts';
import { startEngine } from '../running-engine.ts';
import { aloneOrThroughHolder } from '../sharing.ts';
import { ExitCode, print, say } from '../terminal.ts';

interface RunOptions extends SharedOptions {
  trace?: boolean;
  timeout: number;
}

export function run(
  path: string,
  actionClass: string,
  words: string[],
  options: RunOptions,
): Promise<ExitCode> {
  const request = { actionClass, words, timeoutMs: options.timeout, trace: options.trace === true };

  const perform = async (engine: ControlAddress, isOwn: boolean): Promise<ExitCode> => {
    const { succeeded, result, remarks, problems } = await ask<Control, 'run'>(engine, 'run', request);
    // An engine of our own has already put the problems in its log.
    [...(isOwn ? [] : problems.lines), ...remarks].forEach(say);
    if (result !== '') print(result.trimEnd());
    return succeeded && problems.errors === 0 ? ExitCode.Done : ExitCode.Failed;
  };

  const performAlone = async (): Promise<ExitCode> => {
    // Python modules need a server, but one action is no reason to take the usual port.
    const settings = engineSettings('run', { port: 0, ...options });
    const { engine, opened } = startEngine(path, settings);
    try {
      await opened;
      return await perform(engine.control!, true);
    } finally {
      await engine.close();
    }
  };

  return aloneOrThroughHolder({ path, data: options.data }, performAlone, (engine) =>
    perform(engine, false),
  ).catch((error) => {
    // The agent hung or crashed, which is a failure of the action.
    if (codeOf(error) !== 'engine-stopped') throw error;
    say(toFailure(error).message);
    return ExitCode.Failed;
  });
}
