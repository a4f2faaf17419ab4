import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { Diagnostic } from '../scs/diagnostic.ts';
import { Discovery, isToolFolder } from './discovery.ts';
import { BASE_FOLDER, isBaseFile, isWithin, pathOf, type Location } from './location.ts';
import { BASE_PREFIX } from './types.ts';

/** The sources of a workspace as they are on disk now, with those of the built-in ontology. */
export class SourceList {
  readonly base: ReadonlySet<string>;
  private readonly location: Location;
  private readonly overlays: ReadonlyMap<string, unknown>;
  private latest: Discovery | undefined;

  constructor(location: Location, bare: boolean, overlays: ReadonlyMap<string, unknown>) {
    this.overlays = overlays;
    this.location = location;
    // The ontology itself can be opened as a workspace, and is then not built twice.
    const withoutBase = bare || isWithin(location.root, BASE_FOLDER);
    const names = withoutBase ? [] : new Discovery(BASE_FOLDER, BASE_FOLDER).sources;
    this.base = new Set([...names].map((name) => BASE_PREFIX + name));
  }

  get discovery(): Discovery {
    return (this.latest ??= new Discovery(this.location.root, this.location.input));
  }

  get diagnostics(): Diagnostic[] {
    return this.discovery.diagnostics;
  }

  all(): string[] {
    const unsaved = [...this.overlays.keys()].filter((file) => this.isOnlyUnsaved(file));
    return [...this.discovery.sources, ...unsaved, ...this.base];
  }

  has(file: string): boolean {
    return this.discovery.sources.has(file) || this.base.has(file) || this.isOnlyUnsaved(file);
  }

  /**
   * A file below a folder that cannot be read is not known to be gone. Neither is one that a list with an error
   * leaves out: a slip in a list must not cost the facts of a whole folder.
   */
  isGone(file: string): boolean {
    if (this.has(file)) return false;
    if (isBaseFile(file)) return true;
    const { root, input } = this.location;
    const { unread, diagnostics } = this.discovery;
    if (unread.some((folder) => file.startsWith(folder))) return false;
    return diagnostics.length === 0 || (existsSync(input) && !existsSync(pathOf(root, file)));
  }

  forget(): void {
    this.latest = undefined;
  }

  /**
   * Takes in changes to these files. A source that comes or goes in a known folder needs no search,
   * so that its cost does not grow with the workspace. Returns whether anything else may have changed.
   */
  update(files: Iterable<string>): boolean {
    for (const file of files) {
      if (this.updateOne(file)) continue;
      this.forget();
      return true;
    }
    return false;
  }

  /** A source that is being written and is not on disk yet. */
  private isOnlyUnsaved(file: string): boolean {
    const { discovery } = this;
    return (
      this.overlays.has(file) &&
      !discovery.sources.has(file) &&
      discovery.wouldFind(pathOf(this.location.root, file))
    );
  }

  private updateOne(file: string): boolean {
    const { discovery } = this;
    const path = pathOf(this.location.root, file);
    if (discovery.folders.has(path) || discovery.unread.length > 0) return false;
    const kind = kindOf(path);
    if (discovery.landmarks.has(path)) return kind === 'file' && discovery.sources.has(file);
    if (kind === 'other') return isToolFolder(basename(path));
    if (!discovery.wouldFind(path)) {
      return kind === 'file' ? !discovery.isInNewFolder(path) : !this.leadsToLandmark(path);
    }
    if (kind === 'file') discovery.sources.add(file);
    else discovery.sources.delete(file);
    return true;
  }

  private leadsToLandmark(path: string): boolean {
    return [...this.discovery.landmarks].some((landmark) => isWithin(landmark, path));
  }
}

function kindOf(path: string): 'file' | 'other' | 'missing' {
  try {
    if (!lstatSync(path).isFile()) return 'other';
    // Where letter case does not count, a file that was renamed from `a.scs` to `A.scs` answers to both.
    return basename(realpathSync.native(path)) === basename(path) ? 'file' : 'missing';
  } catch {
    return 'missing';
  }
}
