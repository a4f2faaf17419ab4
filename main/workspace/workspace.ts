// A folder of sources and the memory that is kept equal to it.
import { EventEmitter } from 'node:events';
import { Store } from '../../native/store.ts';
import { codeOf } from '../memory/errors.ts';
import { ScMemory } from '../memory/memory.ts';
import type { ScAddr } from '../memory/sc-type.ts';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { writeAllOrNone } from './atomic-write.ts';
import { applyUpdates } from './batch.ts';
import { WorkspaceError } from './errors.ts';
import {
  compareFiles,
  isBaseFile,
  isSourceName,
  locate,
  pathOf,
  prepareDataFolder,
  type Location,
} from './location.ts';
import { findNamed } from './naming.ts';
import { OriginFinder } from './origins.ts';
import { collectOrphans } from './orphans.ts';
import { ownerOfModule } from './owners.ts';
import { recover } from './recovery.ts';
import { releaseGarbage } from './release-garbage.ts';
import { renameElement } from './rename.ts';
import { SETTINGS_FILE, SettingsFile, type Settings } from './settings.ts';
import { contentWarnings, duplicateNameWarnings } from './shared-warnings.ts';
import { SnapshotFiles } from './snapshot-files.ts';
import { Snapshots } from './snapshots.ts';
import { SourceWatcher } from './source-watcher.ts';
import { openSources, sourcesReading, withBlocked, type Sources } from './sources.ts';
import { synchronize, type SyncRequest } from './synchronizer.ts';
import type * as Types from './types.ts';

const ORIGIN_FILES = 20;
const LARGE_SYNC_ELEMENTS = 100_000;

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
  setAside: string | undefined;
  /** What opening did. */
  opening!: Types.SyncReport;

  private readonly store: Store | undefined;
  private readonly sources: Sources;
  private readonly settingsFile: SettingsFile;
  private readonly originFinder: OriginFinder;
  private readonly pins = new Set<Pin>();
  private watcher: SourceWatcher | undefined;
  private otherFiles: ReadonlySet<string> = new Set();
  private queue: Promise<unknown> = Promise.resolve();
  /** As they were after the last sync. */
  private listDiagnostics: Diagnostic[] = [];
  private isClosed = false;

  /** Brings memory up to date, with no events. A fault in the sources is a diagnostic; one in the environment throws. */
  static async open(options: Types.WorkspaceOptions): Promise<Workspace> {
    const location = locate(options.path, options.data);
    try {
      return await Workspace.load(location, options);
    } catch (error) {
      // Damage may show as late as in the first sync. A store that is whole is never replaced.
      if (codeOf(error) !== 'store-damaged' || !options.recovery) throw error;
      return Workspace.load(location, options, recover(location.dataFolder, options.recovery));
    }
  }

  private static async load(
    location: Location,
    options: Types.WorkspaceOptions,
    setAside?: string,
  ): Promise<Workspace> {
    const { inMemory, bare = false, watch, onProgress } = options;
    const settingsFile = new SettingsFile(location);
    if (!inMemory) prepareDataFolder(location);
    const store = inMemory
      ? undefined
      : Store.open(location.dataFolder, { fsync: settingsFile.values.fsync });
    let workspace: Workspace | undefined;
    try {
      workspace = new Workspace(
        openSources(location, store?.memory ?? new ScMemory(), bare),
        location,
        settingsFile,
        store,
      );
      workspace.setAside = setAside;
      if (watch) workspace.watcher = workspace.startWatcher();
      workspace.opening = await workspace.syncInTurn({
        raisesEvents: false,
        ...(onProgress && { onProgress }),
      });
      return workspace;
    } catch (error) {
      await workspace?.close();
      store?.close();
      throw error;
    }
  }

  /** Needs no lock and no whole store, so it can offer a recovery. */
  static listSnapshots({ path, data }: Pick<Types.WorkspaceOptions, 'path' | 'data'>): Types.SnapshotInfo[] {
    return new SnapshotFiles(locate(path, data).dataFolder).list();
  }

  private constructor(
    sources: Sources,
    location: Location,
    settingsFile: SettingsFile,
    store: Store | undefined,
  ) {
    super();
    // Every view and area listens.
    this.setMaxListeners(0);
    this.location = location;
    this.memory = sources.memory;
    this.sources = sources;
    this.settingsFile = settingsFile;
    this.store = store;
    this.originFinder = new OriginFinder(sources.memory, sources.records);
    this.snapshots = new Snapshots({
      sources: this.sources,
      store: this.store,
      files: new SnapshotFiles(location.dataFolder),
      inTurn: (work) => this.inTurn(work),
      pinned: () => this.pinned(false),
      syncQuietly: (pinned) => this.syncNow({ raisesEvents: false, pinned: () => pinned }),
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

  /** Without those of the built-in ontology. */
  get sourceCount(): number {
    return this.sources.list.all().filter((file) => !isBaseFile(file)).length;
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
      ...records.notable().flatMap(({ diagnostics }) => diagnostics),
      ...contentWarnings(records),
      ...duplicateNameWarnings(memory, records, this.originFinder),
    ].sort((a, b) => compareFiles(a.file, b.file) || a.line - b.line || a.column - b.column);
  }

  /** Looks at these files and folders, or at all, and applies what has changed, with its events. */
  sync(files?: readonly string[]): Promise<Types.SyncReport> {
    return this.syncInTurn({ files });
  }

  /** From now on, changes on disk are applied by themselves. */
  watch(): void {
    if (this.watcher || this.isClosed) return;
    this.watcher = this.startWatcher();
    this.watcher.followOtherFiles(this.otherFiles);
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

  /** Has `files` events tell of these too, even outside the root or in a tool folder. It replaces the earlier list. */
  watchOtherFiles(files: Iterable<string>): void {
    this.otherFiles = new Set(files);
    this.watcher?.followOtherFiles(this.otherFiles);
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
      return this.syncNow({ files: [...writes.map(({ file }) => file), ...renamed] });
    });
  }

  /** Copies the store to a file, for `Store.readBackup`. */
  backup(file: string): Promise<void> {
    return this.snapshots.copyStore(file);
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

  private syncInTurn(request: Partial<SyncRequest>): Promise<Types.SyncReport> {
    return this.inTurn(() => this.syncNow(request));
  }

  private async syncNow(request: Partial<SyncRequest>): Promise<Types.SyncReport> {
    const { files } = request;
    const { list } = this.sources;
    const listProblems = JSON.stringify(this.listDiagnostics);
    const settingsChanged = (!files || files.includes(SETTINGS_FILE)) && this.reloadSettings();
    const report = await synchronize(this.sources, {
      raisesEvents: true,
      pinned: () => this.pinned(true),
      onProgress: (progress) => this.emit('progress', progress),
      ...request,
    });
    this.watcher?.followSources();
    this.listDiagnostics = list.diagnostics;
    const otherNews = settingsChanged || listProblems !== JSON.stringify(list.diagnostics);
    if (otherNews || report.compiled.length + report.removed.length > 0) this.emit('synced', report);
    // Only a workspace that watches will live long enough for it to matter.
    if (this.watcher && report.generated + report.erased > LARGE_SYNC_ELEMENTS) await releaseGarbage();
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
      changed: async (changes, request) => {
        await this.syncInTurn(request);
        if (changes.length > 0) this.emit('files', changes);
      },
      // In a later turn, so that whoever opens the workspace can listen first.
      failed: (error) => void this.queue.then(() => setImmediate(() => this.emit('failure', error as Error))),
    });
  }
}
