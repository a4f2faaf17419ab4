import { hasDisplay, runDesktop } from '../desktop-process.ts';
import { engineSettings, type SharedOptions } from '../options.ts';
import { createEngine } from '../running-engine.ts';
import { ExitCode, print, say, stopRequested } from '../terminal.ts';
import { startWorkbench } from '../workbench.ts';

interface OpenOptions extends SharedOptions {
  browser?: boolean;
  launch: boolean;
}

async function launchBrowser(url: string): Promise<void> {
  try {
    const { default: open } = await import('open');
    (await open(url)).on('error', () => {});
  } catch {
    // The address is printed, and can be opened by hand.
  }
}

export async function run(path: string | undefined, options: OpenOptions): Promise<ExitCode> {
  const settings = engineSettings('open', options);
  if (!options.browser && options.launch) {
    const outcome = await runDesktop(path, settings);
    if (outcome.ran) return outcome.exitCode;
    const { en, ru } = outcome.obstacle;
    say({
      en: `${en}, so the workbench is served for the browser.`,
      ru: `${ru}, поэтому среда откроется в браузере.`,
    });
  }

  const stopped = stopRequested();
  const engine = createEngine(settings);
  engine.onState((state) => {
    if (state.phase === 'failed') say(state.cause.message);
    if (state.phase === 'ready')
      say(engine.server?.failure?.message ?? `sc-server: ${engine.server?.url ?? '-'}`);
  });
  const workbench = await startWorkbench(engine, path);
  print(workbench.host.url);
  if (options.launch && hasDisplay()) void launchBrowser(workbench.host.url);
  await stopped;
  await workbench.close();
  return ExitCode.Done;
}
