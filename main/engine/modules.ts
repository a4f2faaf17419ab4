// Ties the module host to the workspace's files and settings, and to the sc-server.
import { MODULES_FOLDER } from '../agents/host/discovery.ts';
import { ModuleHost } from '../agents/host/module-host.ts';
import type { SwitchedOff } from '../agents/host/options.ts';
import { createStandardModule } from '../agents/standard/index.ts';
import type { Localized } from '../scs/diagnostic.ts';
import type { ScServer } from '../server/sc-server.ts';
import type { SpecificationChecks } from '../workbench/specification-checks.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { EngineStart } from './messages.ts';
import type { Pulse } from './pulse.ts';
import { describeLogEntry } from './summaries.ts';

interface Surroundings {
  start: EngineStart;
  workspace: Workspace;
  server: ScServer;
  specifications: SpecificationChecks;
  pulse: Pulse;
  log(text: Localized): void;
  logFailure(error: unknown): void;
}

export function createModules(surroundings: Surroundings): ModuleHost {
  const { start, workspace, server, specifications, pulse, log, logFailure } = surroundings;
  const { memory } = workspace;
  const { checker, sources } = specifications;
  let { culprit } = start;
  const switchedOff = (): SwitchedOff[] => [
    ...workspace.settings.disabledModules.filter((name) => name !== culprit?.name).map((name) => ({ name })),
    ...(culprit ? [culprit] : []),
  ];
  const save = (disabled: SwitchedOff[]): void => {
    if (!disabled.some(({ name }) => name === culprit?.name)) culprit = undefined;
    workspace.setDisabledModules(disabled.map(({ name }) => name));
  };

  try {
    // After `ostis run` the author mends the module and simply runs it again.
    if (culprit && start.settings.command !== 'run') save(switchedOff());
  } catch (error) {
    logFailure(error);
  }

  const modules = new ModuleHost({
    memory,
    root: workspace.location.root,
    builtIn: start.settings.bare ? {} : { standard: createStandardModule() },
    trusted: start.trusted,
    disabled: switchedOff(),
    saveDisabled: save,
    ownerOf: (name) => workspace.ownerOfModule(name),
    onRunning: (name) => pulse.running(name),
    onLog: (entry) => log(describeLogEntry(entry)),
    onImports: (files) => workspace.watchOtherFiles(files),
    quietStarts: start.settings.command === 'run',
    serverUrl: () => server.url,
    subscribersReached: (arc) => server.subscribersReached(arc),
    localNames: (addr) => checker.mapOf(memory, sources).localName(addr),
  });

  const follow = async (files: string[]): Promise<void> => {
    // A module that was switched off for hanging gets another chance when its author saves it.
    const mended = culprit?.name;
    if (mended && files.some((file) => file.startsWith(`${MODULES_FOLDER}/${mended}/`))) {
      await modules.setEnabled(mended, true);
    }
    await modules.filesChanged(files);
  };
  workspace.on('files', (changes) => void follow(changes.map(({ file }) => file)).catch(logFailure));
  workspace.on('settings', () => {
    if (culprit && !workspace.settings.disabledModules.includes(culprit.name)) culprit = undefined;
    modules.setDisabled(switchedOff()).catch(logFailure);
  });
  workspace.pin(() => modules.heldAddresses(), { throughSaves: true });
  workspace.on('restored', () => void modules.memoryRestored().catch(logFailure));
  server.onStateChange(() => void modules.serverChanged().catch(logFailure));
  return modules;
}
