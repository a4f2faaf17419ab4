import { z } from 'zod';
import type { ModuleInfo } from '../../agents/host/reports.ts';
import { startOf } from '../../workspace/errors.ts';
import type { Loss, Progress, SyncReport } from '../../workspace/types.ts';
import { toFailure } from '../api/protocol.ts';
import type { Problem, Status, StatusRequests } from '../api/status.ts';
import { handle, type Area } from '../area.ts';
import type { EngineServices } from '../services.ts';

/** Memory may change ten thousand times a second; nobody reads a number that fast. */
const COUNT_INTERVAL_MS = 200;

function lossProblem({ place, connectors }: Loss): Problem {
  const message = {
    en: `The last change took away a fact here, and what was attached to it at run time went too (connectors: ${connectors}).`,
    ru: `Последнее изменение удалило здесь факт, а с ним и то, что было присоединено к нему во время выполнения (коннекторов: ${connectors}).`,
  };
  return { ...place, severity: 'warning', code: 'run-time-facts-lost', message, origin: 'save' };
}

/** What has no line of its own stands at the start of the module's entry file. */
function moduleProblems({ entry, problems, reason }: ModuleInfo): Problem[] {
  if (entry === undefined) return [];
  const found = problems.map(({ kind, message, place }) => ({ ...place, code: `module-${kind}`, message }));
  if (reason) found.push({ code: 'module-switched-off', message: reason });
  return found.map((problem) => ({ ...startOf(entry), ...problem, severity: 'error', origin: 'module' }));
}

export function createArea({
  workspace,
  modules,
  specifications,
  notify,
}: EngineServices): Area<StatusRequests> {
  const { memory } = workspace;
  const { checker, sources } = specifications;
  let losses: Loss[] = [];
  let building: Progress | undefined;
  let timer: NodeJS.Timeout | undefined;

  const status = (): Status => ({ elements: memory.elementCount, building });
  const problemsChanged = (): void => notify('status.problemsChanged', null);

  function problems(): Problem[] {
    return [
      ...workspace.diagnostics().map((found): Problem => ({ ...found, origin: 'source' })),
      ...checker.check(memory, sources).map((found): Problem => ({ ...found, origin: 'specification' })),
      ...modules.modules().flatMap(moduleProblems),
      ...losses.map(lossProblem),
    ];
  }

  function announce(): void {
    clearTimeout(timer);
    timer = undefined;
    notify('status.changed', status());
  }

  function onProgress(progress?: Progress): void {
    building = progress && progress.done < progress.total ? progress : undefined;
    announce();
  }

  function onSynced(report: SyncReport): void {
    const changed = new Set([...report.compiled, ...report.removed]);
    losses = [...losses.filter(({ place }) => !changed.has(place.file)), ...report.losses];
    const connectors = report.losses.reduce((sum, loss) => sum + loss.connectors, 0);
    if (connectors > 0) notify('status.lost', { connectors });
    onProgress();
    problemsChanged();
  }

  function onFailure(error: Error): void {
    onProgress();
    notify('status.failed', toFailure(error));
  }

  const stops = [
    memory.onChange(() => (timer ??= setTimeout(announce, COUNT_INTERVAL_MS))),
    modules.onChange((changes) => changes.modules && problemsChanged()),
  ];
  workspace.on('progress', onProgress).on('synced', onSynced).on('failure', onFailure);
  workspace.on('restored', problemsChanged);
  return {
    requests: {
      'status.get': handle(z.void(), status),
      'status.problems': handle(z.void(), problems),
    },
    dispose() {
      clearTimeout(timer);
      for (const stop of stops) stop();
      workspace.off('progress', onProgress).off('synced', onSynced).off('failure', onFailure);
      workspace.off('restored', problemsChanged);
    },
  };
}
