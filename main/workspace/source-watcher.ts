// Gathers changes to files until they have settled, and hands them over together.
import { statSync, type Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, messageOf } from '../memory/errors.ts';
import { isDraft } from './atomic-write.ts';
import { causeOf, WorkspaceError } from './errors.ts';
import { FolderWatcher } from './folder-watcher.ts';
import { fileOf, isSourceName, isWithin, pathOf, type Location } from './location.ts';
import { sourcesReading, type Sources } from './sources.ts';
import type { SyncRequest } from './synchronizer.ts';
import type { FileChange } from './types.ts';

export interface WatchListener {
  /** It is not called again until its promise has settled. */
  changed(changes: FileChange[], request: Pick<SyncRequest, 'files' | 'postpones'>): Promise<void>;
  failed(error: unknown): void;
}

interface Sighting extends FileChange {
  /** Empty or missing. */
  isBlank: boolean;
}

/** Silence after which a save counts as finished. */
const QUIET_MS = 10;
/**
 * Editors empty a file or move it away before they write it, and a checkout goes file by file. To take such
 * a moment for the truth would erase facts, and the run-time facts on them, so it is given longer to pass.
 */
const DOUBTFUL_QUIET_MS = 250;
const FEW_FILES = 8;
/** Linux drops events without a word when too many wait, so after this many nothing is taken on trust. */
const MANY_EVENTS = 2000;
const LONGEST_WAIT_MS = 3000;
const RETRY_MS = 2000;

export class SourceWatcher {
  private readonly location: Location;
  private readonly sources: Sources;
  private readonly listener: WatchListener;
  private readonly folders: FolderWatcher;
  /** Each changed path, and whether it was moved. */
  private pending = new Map<string, boolean>();
  /** Files that are no sources, and whose changes somebody wants to hear of wherever they lie. */
  private otherFiles: ReadonlySet<string> = new Set();
  private eventCount = 0;
  private isComplete = true;
  private firstEventAt = 0;
  private lastEventAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;
  private hasFailed = false;
  /** A sync that keeps failing for one cause is reported once. */
  private lastFailure: string | undefined;

  constructor(location: Location, sources: Sources, listener: WatchListener) {
    this.location = location;
    this.sources = sources;
    this.listener = listener;
    // One source may lie anywhere, even in a home folder, and is no reason to watch all that is below it.
    const isOneFile = location.input !== location.root && isSourceName(location.input);
    this.folders = new FolderWatcher(isOneFile ? join(location.root, 'modules') : location.root, {
      changed: (path, moved) => this.notice(path, moved),
      overflowed: () => this.lookAtAll(),
      failed: (error) => this.fail(error),
    });
  }

  /** Call it after a sync, which may have led to sources, includes or linked files in other folders. */
  followSources(): void {
    // Something may have changed there between the sync and now.
    if (!this.isClosed && this.folders.watchAlso(this.wantedFolders())) this.lookAtAll();
  }

  /** These take the place of the earlier ones. */
  followOtherFiles(files: ReadonlySet<string>): void {
    this.otherFiles = files;
    if (!this.isClosed) this.folders.watchAlso(this.wantedFolders());
  }

  private wantedFolders(): Set<string> {
    const { root, records, list } = this.sources;
    const { folders, landmarks, linked } = list.discovery;
    const wanted = new Set([root, ...folders]);
    for (const path of [...landmarks, ...linked.keys()]) if (path !== root) wanted.add(dirname(path));
    const read = new Set<string>();
    for (const { inputs } of records.notable()) {
      for (let index = 1; index < inputs.length; index++) read.add(dirname(inputs[index].file));
    }
    for (const file of this.otherFiles) read.add(dirname(file));
    for (const folder of read) wanted.add(pathOf(root, folder));
    return wanted;
  }

  lookAtAll(): void {
    this.isComplete = false;
    this.wake();
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.folders.close();
  }

  private notice(path: string, moved: boolean): void {
    const { root, dataFolder } = this.location;
    if (isDraft(path) || (isWithin(path, dataFolder) && !isWithin(root, dataFolder))) return;
    if (isWithin(path, root) || this.mayMatter(path)) this.add(path, moved);
  }

  private add(path: string, moved: boolean): void {
    this.pending.set(path, moved || (this.pending.get(path) ?? false));
    this.eventCount++;
    this.wake();
  }

  /** Outside the root, most changes are other people's. */
  private mayMatter(path: string): boolean {
    const { root, records, list } = this.sources;
    const { folders, landmarks, linked } = list.discovery;
    if (folders.has(dirname(path)) || this.otherFiles.has(fileOf(root, path))) return true;
    if ([...landmarks, ...linked.keys()].some((known) => isWithin(known, path))) return true;
    return [...sourcesReading(this.sources, [fileOf(root, path)])].some((file) => records.get(file));
  }

  private wake(): void {
    this.lastEventAt = performance.now();
    this.firstEventAt ||= this.lastEventAt;
    if (!this.timer) this.wait(QUIET_MS);
  }

  private wait(milliseconds: number): void {
    if (!this.isClosed) this.timer = setTimeout(() => this.settle(), milliseconds);
  }

  private settle(): void {
    const sightings = this.pending.size > FEW_FILES ? undefined : this.look();
    const quiet = !sightings || this.isDoubtful(sightings) ? DOUBTFUL_QUIET_MS : QUIET_MS;
    const due = Math.min(this.lastEventAt + quiet, this.firstEventAt + LONGEST_WAIT_MS);
    // In short steps, since the doubt may end at any moment.
    if (performance.now() < due) this.wait(Math.min(due - performance.now(), QUIET_MS));
    else void this.handOver(sightings ?? this.look());
  }

  private async handOver(sightings: Sighting[]): Promise<void> {
    const { pending } = this;
    const isComplete = this.isComplete && this.eventCount < MANY_EVENTS;
    const wasBlank = new Map(sightings.map(({ file, isBlank }) => [file, isBlank]));
    const changes = sightings.map(({ kind, file }) => ({ kind, file }));
    this.pending = new Map();
    this.eventCount = this.firstEventAt = 0;
    this.isComplete = true;
    try {
      if (!isComplete) this.folders.rescan();
      await this.listener.changed(changes, {
        files: isComplete ? [...wasBlank.keys()] : undefined,
        postpones: (file, isMissing) => this.postpones(file, isMissing, wasBlank.get(file)),
      });
      this.lastFailure = this.timer = undefined;
      if (this.firstEventAt > 0) this.wait(0);
    } catch (error) {
      if (messageOf(error) !== this.lastFailure) this.listener.failed(error);
      this.lastFailure = messageOf(error);
      this.pending = new Map([...pending, ...this.pending]);
      this.lookAtAll();
      this.wait(RETRY_MS);
    }
  }

  /** The next save may begin between the look at a file and its reading. That file is then looked at again. */
  private postpones(file: string, isMissing: boolean, wasBlank: boolean | undefined): boolean {
    const path = pathOf(this.location.root, file);
    // One that goes with its folder, or is struck from a list, has no event of its own.
    if (wasBlank || (isMissing && (wasBlank === undefined || statOf(path)))) return false;
    this.add(path, false);
    return true;
  }

  private look(): Sighting[] {
    const sightings: Sighting[] = [];
    for (const [path, moved] of this.pending) {
      const stats = statOf(path);
      // A folder's own times change with each file in it.
      if (stats?.isDirectory() && !moved) continue;
      const kind = !stats ? 'delete' : moved ? 'create' : 'update';
      sightings.push({ kind, file: fileOf(this.location.root, path), isBlank: !stats?.size });
    }
    return sightings;
  }

  private isDoubtful(sightings: Sighting[]): boolean {
    const { root, records, list } = this.sources;
    const { folders, landmarks } = list.discovery;
    // The root itself has come or gone, and may be only half copied.
    if (sightings.some(({ file }) => file === '')) return true;
    const blank = sightings.filter(({ isBlank }) => isBlank).map(({ file }) => file);
    if (blank.length === 0) return false;
    if (blank.some((file) => this.otherFiles.has(file))) return true;
    if (blank.map((file) => pathOf(root, file)).some((path) => folders.has(path) || landmarks.has(path)))
      return true;
    return [...sourcesReading(this.sources, blank)].some((file) => records.get(file)?.size);
  }

  /** Once only: when the system is out of watches, every further folder fails too. */
  private fail(error: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const { en, ru } = codeOf(error) === 'ENOSPC' ? OUT_OF_WATCHES : causeOf(error);
    const message = {
      en: `Some folders cannot be watched, so changes that other programs make there are missed: ${en}.`,
      ru: `Не все папки удаётся отслеживать, и правки других программ в них не будут замечены: ${ru}.`,
    };
    this.listener.failed(new WorkspaceError('cannot-watch', message, error));
  }
}

const OUT_OF_WATCHES = {
  en: 'the limit fs.inotify.max_user_watches is reached',
  ru: 'исчерпан предел fs.inotify.max_user_watches',
};

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
