// Saves the state of memory under a name, and replaces it with a saved one or with the sources' alone.
import type { Store } from '../../native/store.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import { WorkspaceError } from './errors.ts';
import { resetToSources, withEndsOfModuleFacts } from './reset.ts';
import { restoreSnapshot } from './restore.ts';
import type { SnapshotFiles } from './snapshot-files.ts';
import type { Sources } from './sources.ts';
import type { RestoreReport, SnapshotInfo, SyncReport } from './types.ts';

export interface SnapshotsHost {
  sources: Sources;
  store: Store | undefined;
  files: SnapshotFiles;
  /** Runs work when no sync or other such work is under way. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
  pinned(): ReadonlySet<ScAddr>;
  /** Raises no events. */
  syncQuietly(pinned: ReadonlySet<ScAddr>): Promise<SyncReport>;
  listChanged(): void;
  restored(report: RestoreReport): void;
}

export class Snapshots {
  private readonly host: SnapshotsHost;

  constructor(host: SnapshotsHost) {
    this.host = host;
  }

  /** The newest first. */
  list(): SnapshotInfo[] {
    return this.host.files.list();
  }

  save(name: string, { replace = false } = {}): Promise<SnapshotInfo> {
    return this.changingList(() => this.host.files.save(this.requireStore(), name, replace));
  }

  delete(name: string): Promise<void> {
    return this.changingList(async () => {
      this.requireStore();
      this.host.files.delete(name);
    });
  }

  /** A copy that is no snapshot: it has no name, and lies wherever the caller says. */
  copyStore(file: string): Promise<void> {
    return this.host.inTurn(() => this.requireStore().backup(file));
  }

  /** The sources stay as they are now. What agents and clients had done comes from the snapshot. */
  restore(name: string): Promise<RestoreReport> {
    const { memory, records } = this.host.sources;
    return this.changingList(async () => {
      const snapshot = this.host.files.open(name);
      try {
        return await this.replace('restore', (pinned) =>
          restoreSnapshot(memory, records, snapshot.memory, pinned),
        );
      } finally {
        snapshot.close();
      }
    });
  }

  reset(): Promise<RestoreReport> {
    const { memory, records } = this.host.sources;
    return this.changingList(() =>
      this.replace('reset', (pinned) => resetToSources(memory, records, pinned)),
    );
  }

  /** One transaction, with no events: a state that comes back must not run its old actions again. */
  private async replace(
    occasion: 'restore' | 'reset',
    change: (pinned: ReadonlySet<ScAddr>) => void,
  ): Promise<RestoreReport> {
    const { host } = this;
    const { memory, records } = host.sources;
    const { name: kept } = await host.files.save(
      this.requireStore(),
      host.files.automaticName(occasion),
      false,
    );
    const pinned = withEndsOfModuleFacts(memory, host.pinned());
    const before = memory.graph.types.slice(0, memory.graph.nextAddr);
    const countBefore = memory.elementCount;
    records.commit(() => memory.events.block(() => change(pinned)));
    const { losses } = await host.syncQuietly(pinned);

    const erased = before.reduce(
      (count, type, addr) => count + Number(type !== 0 && !memory.exists(addr)),
      0,
    );
    const generated = memory.elementCount - countBefore + erased;
    const report = {
      kept,
      generated,
      erased,
      dropped: losses.reduce((sum, loss) => sum + loss.connectors, 0),
    };
    host.restored(report);
    return report;
  }

  private changingList<T>(work: () => Promise<T>): Promise<T> {
    return this.host.inTurn(async () => {
      try {
        const result = await work();
        this.host.files.tidy();
        return result;
      } finally {
        this.host.listChanged();
      }
    });
  }

  private requireStore(): Store {
    if (this.host.store) return this.host.store;
    throw new WorkspaceError('no-store', {
      en: 'This workspace is open without a store, so it has no snapshots.',
      ru: 'Это рабочее пространство открыто без хранилища, поэтому снимков у него нет.',
    });
  }
}
