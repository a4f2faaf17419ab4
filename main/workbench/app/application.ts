import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { AppState, OpenWorkspace, Preferences, RecentWorkspace } from '../api/app.ts';
import { WorkbenchError } from '../api/protocol.ts';
import type { EngineLink } from '../engine-link.ts';
import { placeDemo } from './demos.ts';
import { isFolder, locate } from './folders.ts';
import { SettingsFile } from './settings.ts';
import { userDataFolder } from './user-data.ts';

const RECENT_LIMIT = 12;

export interface ApplicationOptions {
  engine: EngineLink;
  /** Fills a new or empty folder with a copy of `template`, or of the starter system. */
  initWorkspace(folder: string, template?: string): void | Promise<void>;
  userData?: string;
}

const without = (paths: string[], path: string): string[] => paths.filter((other) => other !== path);

/** What outlives any one workspace: which is open, which are recent or trusted, and the preferences. */
export class Application {
  readonly engine: EngineLink;
  readonly userData: string;
  readonly #initWorkspace: ApplicationOptions['initWorkspace'];
  readonly #settings: SettingsFile;
  readonly #listeners = new Set<(state: AppState) => void>();
  #preferences: Preferences;
  #workspace: OpenWorkspace | null = null;

  constructor({ engine, initWorkspace, userData = userDataFolder() }: ApplicationOptions) {
    this.engine = engine;
    this.userData = userData;
    this.#initWorkspace = initWorkspace;
    this.#settings = new SettingsFile(userData);
    const { theme, language } = this.#settings.read();
    this.#preferences = { theme, language };
    engine.onState(() => this.#announce());
  }

  get state(): AppState {
    return { workspace: this.#workspace, engine: this.engine.state, preferences: this.#preferences };
  }

  onChange(listener: (state: AppState) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /**
   * Begins to open a workspace; `state.engine` tells how it goes. `trust` is for folders that the
   * product has just made itself: from the starter system, unless `isDemo`.
   */
  open(typedPath: string, { trust = false, isDemo = false } = {}): void {
    const path = locate(typedPath);
    const root = isFolder(path) ? path : dirname(path);
    const trusted = trust || this.#settings.read().trusted.includes(root);
    this.#workspace = { path, root, name: basename(root) || root, trusted, isNewStarter: trust && !isDemo };
    this.#rememberOpened(this.#workspace);
    void this.engine.open(path, { trusted });
    this.#announce();
  }

  async create(parent: string, name: string): Promise<void> {
    const folder = join(locate(parent), name);
    if (existsSync(folder) && (!isFolder(folder) || readdirSync(folder).length > 0)) {
      throw new WorkbenchError('exists', {
        en: `${folder} exists already. Choose another name.`,
        ru: `${folder} уже существует. Выберите другое имя.`,
      });
    }
    await this.#initWorkspace(folder);
    this.open(folder, { trust: true });
  }

  async openDemo(id: string, fresh: boolean): Promise<void> {
    const { template, copy } = placeDemo(this.userData, id, fresh);
    const isNew = !existsSync(copy);
    if (isNew) await this.#initWorkspace(copy, template);
    this.open(copy, { trust: isNew, isDemo: true });
  }

  async close(): Promise<void> {
    this.#workspace = null;
    this.#announce();
    await this.engine.close();
  }

  setTrusted(trusted: boolean): void {
    if (!this.#workspace) throw noWorkspace();
    const { root } = this.#workspace;
    this.#settings.update((old) => ({
      trusted: [...without(old.trusted, root), ...(trusted ? [root] : [])],
    }));
    this.#workspace = { ...this.#workspace, trusted };
    this.engine.setTrusted(trusted);
    this.#announce();
  }

  setPreferences(change: Partial<Preferences>): void {
    this.#preferences = { ...this.#preferences, ...change };
    this.#announce();
    this.#settings.update(() => change);
  }

  recent(): RecentWorkspace[] {
    return this.#settings
      .read()
      .recent.map((path) => ({ path, name: basename(path), exists: existsSync(path) }));
  }

  forget(path: string): void {
    this.#settings.update(({ recent }) => ({ recent: without(recent, path) }));
  }

  #rememberOpened({ path, root, trusted }: OpenWorkspace): void {
    try {
      this.#settings.update((old) => ({
        recent: [path, ...without(old.recent, path)].slice(0, RECENT_LIMIT),
        trusted: trusted ? [...without(old.trusted, root), root] : old.trusted,
      }));
    } catch {
      // A data folder that cannot be written must not keep a workspace from opening.
    }
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) listener(this.state);
  }
}

export function noWorkspace(): WorkbenchError {
  return new WorkbenchError('no-workspace', {
    en: 'No workspace is open.',
    ru: 'Рабочее пространство не открыто.',
  });
}
