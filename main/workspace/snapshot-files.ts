// Snapshots are copies of the store, one file each, in the data folder.
import { constants, copyFileSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Store, STORE_FILE } from '../../native/store.ts';
import { draftFor, moveIntoPlace } from './atomic-write.ts';
import { cannotWrite, WorkspaceError } from './errors.ts';
import type { SnapshotInfo } from './types.ts';

/** The prefix keeps names such as `con`, which Windows reserves, out of harm's way. */
const FILE_NAME = /^snapshot-(.+)\.sqlite$/;
const UNFINISHED = /\.sqlite\.partial(-\w+)?$/;
const VALID_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_ .,()+-]{0,59}$/u;
const AUTOMATIC_NAME = /^before-(restore|reset)-\d{8}-\d{6}(-\d+)?$/;
const AUTOMATIC_KEPT = 10;

export class SnapshotFiles {
  private readonly dataFolder: string;
  private readonly folder: string;

  constructor(dataFolder: string) {
    this.dataFolder = dataFolder;
    this.folder = join(dataFolder, 'snapshots');
  }

  /** The newest first. */
  list(): SnapshotInfo[] {
    const names = this.files().flatMap((file) => FILE_NAME.exec(file)?.[1].normalize() ?? []);
    const found = names.filter((name) => VALID_NAME.test(name)).map((name) => this.infoOf(name));
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  async save(store: Store, name: string, replace: boolean): Promise<SnapshotInfo> {
    const path = this.pathOf(name);
    if (!replace && existsSync(path)) {
      throw new WorkspaceError('snapshot-exists', {
        en: `There is already a snapshot "${name}". Choose another name, or delete that one first.`,
        ru: `Снимок «${name}» уже есть. Выберите другое имя или сначала удалите его.`,
      });
    }
    await store.backup(path, moveIntoPlace);
    return this.infoOf(name);
  }

  /** A name that is free, for the state that is about to be replaced. */
  automaticName(occasion: 'restore' | 'reset'): string {
    const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
    const first = `before-${occasion}-${time}`;
    let name = first;
    for (let count = 2; existsSync(this.pathOf(name)); count++) name = `${first}-${count}`;
    return name;
  }

  /** Deletes the older automatic snapshots, and the unfinished copies that a crash has left. */
  tidy(): void {
    for (const file of this.files())
      if (UNFINISHED.test(file)) rmSync(join(this.folder, file), { force: true });
    const automatic = this.list().filter((snapshot) => snapshot.automatic);
    for (const { name } of automatic.slice(AUTOMATIC_KEPT)) this.delete(name);
  }

  delete(name: string): void {
    const path = this.existingPathOf(name);
    try {
      rmSync(path);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  /** Close it after use. */
  open(name: string): Store {
    return Store.readBackup(this.existingPathOf(name));
  }

  /** Puts a snapshot in the place of a damaged store, once it has proved to be whole itself. */
  replaceDamagedStore(name: string): string {
    this.open(name).close();
    const target = join(this.dataFolder, STORE_FILE);
    const draft = draftFor(target);
    try {
      copyFileSync(this.pathOf(name), draft, constants.COPYFILE_FICLONE);
      const keptAt = Store.setAside(this.dataFolder);
      moveIntoPlace(draft, target);
      return keptAt;
    } catch (error) {
      rmSync(draft, { force: true });
      throw cannotWrite(target, error);
    }
  }

  private files(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder) : [];
  }

  private infoOf(name: string): SnapshotInfo {
    const { mtimeMs, size } = statSync(this.pathOf(name));
    return { name, savedAt: Math.round(mtimeMs), bytes: size, automatic: AUTOMATIC_NAME.test(name) };
  }

  private existingPathOf(name: string): string {
    const path = this.pathOf(name);
    if (existsSync(path)) return path;
    const known = this.list().map((snapshot) => snapshot.name);
    const others = known.join(', ');
    throw new WorkspaceError('no-such-snapshot', {
      en: `There is no snapshot "${name}". ${others ? `The snapshots are: ${others}.` : 'None has been saved.'}`,
      ru: `Снимка «${name}» нет. ${others ? `Есть снимки: ${others}.` : 'Не сохранено ни одного.'}`,
    });
  }

  private pathOf(name: string): string {
    if (VALID_NAME.test(name.normalize())) return join(this.folder, `snapshot-${name.normalize()}.sqlite`);
    throw new WorkspaceError('bad-snapshot-name', {
      en: `"${name}" cannot name a snapshot. Begin with a letter or a digit, and use at most 60 letters, digits, spaces and _ . , ( ) + -`,
      ru: `«${name}» не годится в имена снимка. Начните с буквы или цифры; можно до 60 букв, цифр, пробелов и знаков _ . , ( ) + -`,
    });
  }
}
