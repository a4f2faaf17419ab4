// A folder of sources and the memory that is kept equal to it.
import { EventEmitter } from 'node:events';
import type { Store } from '../../native/store.ts';
import { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { writeAllOrNone } from './atomic-write.ts';
import { applyUpdates } from './batch.ts';
import { WorkspaceError } from './errors.ts';
import { compareFiles, isSourceName, locate, pathOf, type Location } from './location.ts';
import { findNamed } from './naming.ts';
import { openStore } from './open-store.ts';
import { OriginFinder } from './origins.ts';
import { collectOrphans } from './orphans.ts';
import { ownerOfModule } from './owners.ts';
import { renameElement } from './rename.ts';
import { SETTINGS_FILE, SettingsFile, type Settings } from './settings.ts';
import { contentWarnings, duplicateNameWarnings } from './shared-warnings.ts';
import { SnapshotFiles } from './snapshot-files.ts';
import { Snapshots } from './snapshots.ts';
import { SourceList } from './source-list.ts';
import { SourceReader } from './source-reader.ts';
import { SourceRecords } from './source-records.ts';
import { SourceWatcher } from './source-watcher.ts';
import { sourcesReading, synchronize, withBlocked, type Sources } from './synchronizer.ts';
import type * as Types from './types.ts';

const ORIGIN_FILES = 20;

interface Pin {
  addrs(): Iterable<ScAddr>;
  throughSaves: boolean;
}

/** Files are named relative to `location.root`, with `/`. */
export class Workspace extends EventEmitter<Types.WorkspaceEvents> {
  readonly location: Location;
  readonly memory: ScMemory;
  readonly snapshots: Snapshots;
  /** Where a damaged store was put, if this opening recovered from one. */
  readonly setAside: string | undefined;
  /** What opening did. */
  opening!: Types.SyncReport;

  private readonly store: Store | undefined;
  private readonly sources: Sources;
  private readonly settingsFile: SettingsFile;
  private readonly originFinder: OriginFinder;
  private readonly pins = new Set<Pin>();
  private watcher: SourceWatcher | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** As they were after the last sync. */
  private listDiagnostics: Diagnostic[] = [];
  private isClosed = false;

  /** Brings memory up to date, with no events. A fault in the sources is a diagnostic; one in the environment throws. */
  static async open(options: Types.WorkspaceOptions): Promise<Workspace> {
    const workspace = new Workspace(options);
    try {
      if (options.onProgress) workspace.on('progress', options.onProgress);
      if (options.watch) workspace.watcher = workspace.startWatcher();
      workspace.opening = await workspace.inTurn(() => workspace.syncNow(undefined, false));
      return workspace;
    } catch (error) {
      await workspace.close();
      throw error;
    } finally {
      if (options.onProgress) workspace.off('progress', options.onProgress);
    }
  }

  /** Needs no lock and no whole store, so it can offer a recovery. */
  static listSnapshots({ path, data }: Pick<Types.WorkspaceOptions, 'path' | 'data'>): Types.SnapshotInfo[] {
    return new SnapshotFiles(locate(path, data).dataFolder).list();
  }

  private constructor({ path, data, bare = false, inMemory = false, recovery }: Types.WorkspaceOptions) {
    super();
    // Every view and area listens.
    this.setMaxListeners(0);
    const location = (this.location = locate(path, data));
    const { root } = location;
    const reader = new SourceReader(root);
    const list = new SourceList(location, bare, reader.overlays);
    this.settingsFile = new SettingsFile(location);
    const opened = inMemory ? undefined : openStore(location, this.settings.fsync, recovery);
    this.store = opened?.store;
    this.setAside = opened?.setAside;
    const memory = (this.memory = this.store?.memory ?? new ScMemory());
    const records = new SourceRecords(memory, (file) => reader.bytesOf(file) ?? new Uint8Array());
    this.sources = { root, memory, list, reader, records };
    this.originFinder = new OriginFinder(memory, records);
    this.snapshots = new Snapshots({
      sources: this.sources,
      store: this.store,
      files: new SnapshotFiles(location.dataFolder),
      inTurn: (work) => this.inTurn(work),
      pinned: () => this.pinned(false),
      syncQuietly: (pinned) => this.syncNow(undefined, false, pinned),
      listChanged: () => this.emit('snapshots'),
      restored: (report) => this.emit('restored', report),
    });
  }

  get settings(): Readonly<Settings> {
    return this.settingsFile.values;
  }

  /** The user's sources and then the built-in ones, in the order of building. */
  sourceFiles(): string[] {
    return this.sources.list.all().sort(compareFiles);
  }

  isSource(file: string): boolean {
    return this.sources.list.has(file);
  }

  /** The absolute paths of the folders and sources that the input is, or that its lists name. */
  entries(): string[] {
    return this.sources.list.discovery.entries.map(({ path }) => path);
  }

  /** Decoded, with any overlay in its place. Nothing if it cannot be read. */
  textOf(file: string): string | undefined {
    return this.sources.reader.textOf(file);
  }

  /** Of the sources, the lists and the settings, by file and place. */
  diagnostics(): Diagnostic[] {
    const { memory, records, list } = this.sources;
    return [
      ...this.settingsFile.diagnostics,
      ...list.diagnostics,
      ...records.all().flatMap(({ diagnostics }) => diagnostics),
      ...contentWarnings(records),
      ...duplicateNameWarnings(memory, records, this.originFinder),
    ].sort((a, b) => compareFiles(a.file, b.file) || a.line - b.line || a.column - b.column);
  }

  /** Looks at these files and folders, or at all, and applies what has changed, with its events. */
  sync(files?: readonly string[]): Promise<Types.SyncReport> {
    return this.inTurn(() => this.syncNow(files, true));
  }

  /** From now on, changes on disk are applied by themselves. */
  watch(): void {
    if (this.watcher || this.isClosed) return;
    this.watcher = this.startWatcher();
    this.watcher.lookAtAll();
  }

  /** Cheap enough to ask of every element. */
  kindOf(addr: ScAddr): Types.OriginKind {
    return this.originFinder.kindOf(addr);
  }

  origins(addr: ScAddr, maxFiles = ORIGIN_FILES): Types.Origins {
    return this.originFinder.originsOf(addr, maxFiles);
  }

  /** The sources whose last good facts state or mention an element. It decodes none of them. */
  filesMentioning(addr: ScAddr): string[] {
    return this.originFinder.filesOf(addr).map(({ file }) => file);
  }

  /** The element that a system or `.global` name stands for in the sources, or 0. */
  findNamed(name: string): ScAddr {
    return findNamed(this.memory, name);
  }

  /** For `memory.ownedBy`. The same in every run. */
  ownerOfModule(name: string): number {
    return ownerOfModule(this.memory, name);
  }

  /**
   * Named elements that somebody has cached keep their addresses through a restore or a reset. With
   * `throughSaves` they also outlast their last mention in the sources. Returns the function that ends it.
   */
  pin(addrs: () => Iterable<ScAddr>, { throughSaves = false } = {}): () => void {
    const pin = { addrs, throughSaves };
    this.pins.add(pin);
    return () => this.pins.delete(pin);
  }

  setDisabledModules(names: readonly string[]): void {
    this.settingsFile.saveDisabledModules(names);
    this.reloadSettings();
  }

  /** Lets unsaved text stand in for a file, or ends that, and syncs. It is for a workspace without a store. */
  setOverlay(file: string, text: string | undefined): Promise<Types.SyncReport> {
    const { overlays } = this.sources.reader;
    if (text === undefined) overlays.delete(file);
    else overlays.set(file, text);
    return this.sync([file]);
  }

  /**
   * Runs `read` while memory, `origins` and `diagnostics` are as if this text had been saved, and then undoes it
   * all. `read` gets the diagnostics that lie in the file. With an error among them, memory has its last good facts.
   */
  preview<T>(file: string, text: string, read: (diagnostics: Diagnostic[]) => T): T {
    const { memory, records, list, reader } = this.sources;
    const readers = [...sourcesReading(this.sources, [file])].filter((other) => list.has(other));
    const files = withBlocked(records, readers.length === 0 && isSourceName(file) ? [file] : readers);
    const updates = reader.withOverlay(file, text, () =>
      [...files].map((other) => ({ file: other, compilation: reader.compile(other) })),
    );
    return records.trial(() => {
      memory.events.block(() => {
        applyUpdates(memory, records, updates);
        collectOrphans(memory, () => this.pinned(true));
      });
      return read(this.diagnostics().filter((diagnostic) => diagnostic.file === file));
    });
  }

  /** Writes the files in which a shared name was replaced. Its element keeps its address and its run-time facts. */
  rename(from: string, to: string, writes: readonly Types.FileWrite[]): Promise<Types.SyncReport> {
    const { root, memory, records } = this.sources;
    return this.inTurn(async () => {
      writeAllOrNone(writes.map(({ file, bytes }) => ({ path: pathOf(root, file), bytes })));
      const renamed = records.commit(() => renameElement(memory, records, from, to));
      return this.syncNow([...writes.map(({ file }) => file), ...renamed], true);
    });
  }

  /** Waits for the work that is under way. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.watcher?.close();
    await this.queue;
    this.store?.close();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.isClosed) {
      const message = { en: 'The workspace is closed.', ru: 'Рабочее пространство закрыто.' };
      return Promise.reject(new WorkspaceError('closed', message));
    }
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async syncNow(
    files: readonly string[] | undefined,
    raisesEvents: boolean,
    pinned?: ReadonlySet<ScAddr>,
  ): Promise<Types.SyncReport> {
    const { list } = this.sources;
    const listProblems = JSON.stringify(this.listDiagnostics);
    const settingsChanged = (!files || files.includes(SETTINGS_FILE)) && this.reloadSettings();
    const report = await synchronize(this.sources, {
      files,
      raisesEvents,
      pinned: () => pinned ?? this.pinned(true),
      onProgress: (progress) => this.emit('progress', progress),
    });
    this.watcher?.followSources();
    this.listDiagnostics = list.diagnostics;
    const otherNews = settingsChanged || listProblems !== JSON.stringify(list.diagnostics);
    if (otherNews || report.compiled.length + report.removed.length > 0) this.emit('synced', report);
    return report;
  }

  private reloadSettings(): boolean {
    if (!this.settingsFile.reload()) return false;
    this.store?.setFsync(this.settings.fsync);
    this.emit('settings');
    return true;
  }

  private pinned(forSave: boolean): Set<ScAddr> {
    const pins = [...this.pins].filter(({ throughSaves }) => throughSaves || !forSave);
    return new Set(pins.flatMap(({ addrs }) => [...addrs()]));
  }

  private startWatcher(): SourceWatcher {
    return new SourceWatcher(this.location, this.sources, {
      changed: async (changes, complete) => {
        await this.sync(complete ? changes.map(({ file }) => file) : undefined);
        if (changes.length > 0) this.emit('files', changes);
      },
      // In a later turn, so that whoever opens the workspace can listen first.
      failed: (error) => void this.queue.then(() => setImmediate(() => this.emit('failure', error as Error))),
    });
  }
}
