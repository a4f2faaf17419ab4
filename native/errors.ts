import { codeOf, messageOf, ScError } from '../main/memory/errors.ts';

export type StoreErrorCode = 'store-locked' | 'store-damaged' | 'store-newer' | 'store-unwritable';

export class StoreError extends ScError {
  declare readonly code: StoreErrorCode;
  readonly localized: { en: string; ru: string };

  constructor(code: StoreErrorCode, localized: { en: string; ru: string }, cause?: unknown) {
    super(code, localized.en, { cause });
    this.localized = localized;
  }
}

class Damage extends Error {}

/** For the code that reads rows and does not know the file. `explain` makes it a StoreError. */
export const damaged = (what: string): Error => new Damage(what);

export function newerFormat(file: string, format: number, known: number): StoreError {
  return new StoreError('store-newer', {
    en: `${file} has format ${format}, and this version reads up to format ${known}. Update OSTIS Workstation. The file was not changed.`,
    ru: `Файл ${file} имеет формат ${format}, а эта версия читает форматы до ${known}. Обновите OSTIS Workstation. Файл не изменён.`,
  });
}

/** Says what a failure of SQLite or of the file system means for the user. Other errors stay as they are. */
export function explain(error: unknown, file: string): unknown {
  const code = codeOf(error);
  const detail = messageOf(error);
  const unwritable = (en: string, ru: string): StoreError =>
    new StoreError(
      'store-unwritable',
      { en: `Cannot write ${file}: ${en}`, ru: `Не удаётся записать ${file}: ${ru}` },
      error,
    );

  if (error instanceof Damage || /^(SQLITE_CORRUPT|SQLITE_NOTADB|SQLITE_ERROR|graph-broken)/.test(code)) {
    return new StoreError(
      'store-damaged',
      { en: `${file} is damaged: ${detail}.`, ru: `Файл ${file} повреждён: ${detail}.` },
      error,
    );
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return new StoreError(
      'store-locked',
      { en: `${file} is open in another process.`, ru: `Файл ${file} открыт в другом процессе.` },
      error,
    );
  }
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) {
    return unwritable(
      'the disk is full. Make some room and try again.',
      'диск заполнен. Освободите место и повторите.',
    );
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) {
    return unwritable(
      'the file or its folder is read-only. Allow writing, or choose another folder with --data.',
      'файл или папка доступны только для чтения. Разрешите запись или укажите другую папку в --data.',
    );
  }
  if (/^(SQLITE_(IOERR|TOOBIG)|E[A-Z]+$)/.test(code)) {
    return unwritable(
      `the system refused (${detail}). Check the disk's free space and your quota.`,
      `система отказала (${detail}). Проверьте свободное место на диске и квоту.`,
    );
  }
  return error;
}
