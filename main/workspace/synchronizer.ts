// Keeps memory equal to the sources: finds the files that have changed, and applies them in batches.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ScAddr } from '../memory/sc-type.ts';
import { hasErrors } from '../scs/facts.ts';
import { applyUpdates, type FileUpdate } from './batch.ts';
import { compareFiles } from './location.ts';
import { collectOrphans } from './orphans.ts';
import { COMPILER_VERSION, isBlank } from './source-reader.ts';
import type { SourceRecord } from './source-records.ts';
import { sourcesReading, withBlocked, type Sources } from './sources.ts';
import type { Progress, SyncReport } from './types.ts';

export interface SyncRequest {
  /** The only files and folders that may have changed. Without it, all are looked at. */
  files?: readonly string[];
  raisesEvents: boolean;
  /** Named elements that stay even if no file mentions them any more. */
  pinned(): ReadonlySet<ScAddr>;
  /** Whether a source that has facts, and is now found empty or missing, is only being rewritten and can wait. */
  postpones?(file: string, isMissing: boolean): boolean;
  /** Not called for a sync that is over at once. */
  onProgress(progress: Progress): void;
}

/** Elements in one transaction. Even a large checkout is one batch, and so raises its events at once. */
const BATCH_ELEMENTS = 300_000;
/** With nothing to compare and nobody to tell, small batches let the compiled facts die young. */
const FIRST_BUILD_BATCH_ELEMENTS = 20_000;
const SLICE_MS = 100;

export function synchronize(sources: Sources, request: SyncRequest): Promise<SyncReport> {
  return new Synchronization(sources, request).run();
}

class Synchronization {
  private readonly sources: Sources;
  private readonly request: SyncRequest;
  private readonly report: SyncReport = {
    compiled: [],
    refused: [],
    removed: [],
    generated: 0,
    erased: 0,
    losses: [],
    milliseconds: 0,
  };
  private sliceEnd = performance.now() + SLICE_MS;
  private batch: FileUpdate[] = [];
  private batchElements = 0;
  private batchCount = 0;
  private hasShownProgress = false;
  /** Sources whose bytes are as they were, with the new times of their files. */
  private restamped: SourceRecord[] = [];

  constructor(sources: Sources, request: SyncRequest) {
    this.sources = sources;
    this.request = request;
  }

  async run(): Promise<SyncReport> {
    const { records, list } = this.sources;
    const { report } = this;
    const start = performance.now();
    const suspects = this.suspects();
    const gone = suspects.filter(
      (file) => records.get(file) && list.isGone(file) && !this.request.postpones?.(file, true),
    );
    const changed = await this.changedAmong(suspects.filter((file) => list.has(file)));
    const compiled = [...withBlocked(records, [...changed, ...gone])].filter((file) => list.has(file));
    report.compiled = compiled.sort(compareFiles);
    report.removed = gone;
    await this.applyAll(compiled, gone);
    if (this.batchCount > 0) {
      // A file may have been refused for the sake of old facts that a later batch took away.
      this.flush();
      for (const file of compiled) if (records.get(file)!.blockedBy.length > 0) this.compile(file);
    }
    this.flush({ isLast: true });
    report.refused = report.compiled.filter((file) => hasErrors(records.get(file)!));
    report.milliseconds = performance.now() - start;
    return report;
  }

  private suspects(): string[] {
    const { records, list } = this.sources;
    const { files } = this.request;
    if (!files) list.forget();
    else if (!list.update(files)) return [...sourcesReading(this.sources, files)];
    return [...new Set([...list.all(), ...records.all().map(({ file }) => file)])];
  }

  private async changedAmong(files: string[]): Promise<string[]> {
    const { records, reader } = this.sources;
    const changed: string[] = [];
    for (const file of files) {
      const record = records.get(file);
      const inputs = record?.version === COMPILER_VERSION ? reader.recheck(record.inputs) : undefined;
      if (!inputs) changed.push(file);
      else if (inputs !== record!.inputs) this.restamped.push({ ...record!, inputs });
      if (record && performance.now() > this.sliceEnd) await this.pause();
    }
    return changed;
  }

  /** The last batch is left open. */
  private async applyAll(files: string[], gone: string[]): Promise<void> {
    const { records } = this.sources;
    const isFirstBuild = !this.request.raisesEvents && records.all().length === 0;
    const limit = isFirstBuild ? FIRST_BUILD_BATCH_ELEMENTS : BATCH_ELEMENTS;
    const goneByHash = Map.groupBy(gone, (file) => records.get(file)!.inputs[0].hash);
    for (const [done, file] of files.entries()) {
      if (this.batchElements >= limit) this.flush();
      if (performance.now() > this.sliceEnd) await this.pause({ done, total: files.length });
      // A renamed file goes into one batch with its old self, however many files there are.
      const oldName = goneByHash.get(this.compile(file))?.pop();
      if (oldName !== undefined) this.add({ file: oldName, compilation: undefined });
    }
    for (const file of [...goneByHash.values()].flat()) {
      if (this.batchElements >= limit) this.flush();
      if (performance.now() > this.sliceEnd) await this.pause();
      this.add({ file, compilation: undefined });
    }
    if (this.hasShownProgress) this.request.onProgress({ done: files.length, total: files.length });
  }

  /** Returns the hash of the file. */
  private compile(file: string): string {
    const { reader, records } = this.sources;
    const compilation = reader.compile(file);
    const wouldLoseAll = isBlank(compilation.inputs[0]) && (records.get(file)?.size ?? 0) > 0;
    if (wouldLoseAll && this.request.postpones?.(file, false)) {
      this.report.compiled = this.report.compiled.filter((other) => other !== file);
    } else this.add({ file, compilation });
    return compilation.inputs[0].hash;
  }

  private add(update: FileUpdate): void {
    const oldSize = this.sources.records.get(update.file)?.size ?? 0;
    this.batch.push(update);
    this.batchElements += Math.max(oldSize, update.compilation?.facts.types.length ?? 0);
  }

  /** Names that have lost their last mention wait for the last batch, which may mention them again. */
  private flush({ isLast = false } = {}): void {
    const { memory, records } = this.sources;
    const { report, request } = this;
    const { nextAddr, count } = memory.graph;
    const apply = (): void => {
      for (const record of this.restamped) records.put(record);
      if (this.batch.length > 0)
        report.losses = report.losses.concat(applyUpdates(memory, records, this.batch));
      const isNews = report.compiled.length + report.removed.length > 0;
      if (isLast && isNews) collectOrphans(memory, request.pinned);
    };
    records.commit(request.raisesEvents ? apply : (): void => memory.events.block(apply));
    const generated = memory.graph.nextAddr - nextAddr;
    report.generated += generated;
    report.erased += count + generated - memory.graph.count;
    this.restamped = [];
    this.batch = [];
    this.batchElements = 0;
    this.batchCount++;
  }

  private async pause(progress?: Progress): Promise<void> {
    if (progress) this.request.onProgress(progress);
    this.hasShownProgress ||= progress !== undefined;
    await nextTurn();
    this.sliceEnd = performance.now() + SLICE_MS;
  }
}
