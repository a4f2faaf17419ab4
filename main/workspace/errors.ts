import { codeOf } from '../memory/errors.ts';
import type { Diagnostic, Localized, Place } from '../scs/diagnostic.ts';

/** A refusal that the user can act on. It is shown without a stack trace. */
export class WorkspaceError extends Error {
  override readonly name = 'WorkspaceError';
  readonly code: string;
  readonly localized: Localized;

  constructor(code: string, localized: Localized, cause?: unknown) {
    super(localized.en, { cause });
    this.code = code;
    this.localized = localized;
  }
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
}

const IN_THE_WAY = { en: 'a file of that name is in the way', ru: 'мешает файл с таким же именем' };

const CAUSES: Record<string, Localized> = {
  EACCES: { en: 'permission is denied', ru: 'нет прав доступа' },
  EPERM: { en: 'the operation is not permitted', ru: 'операция запрещена' },
  EROFS: { en: 'the disk is read-only', ru: 'диск доступен только для чтения' },
  ENOSPC: { en: 'the disk is full', ru: 'на диске нет места' },
  EISDIR: { en: 'it is a folder', ru: 'это папка' },
  ENOTDIR: IN_THE_WAY,
  EEXIST: IN_THE_WAY,
  EBUSY: { en: 'another program holds it', ru: 'файл занят другой программой' },
};

/** Why a call to the file system failed, as the end of a sentence. */
export function causeOf(error: unknown): Localized {
  const text = error instanceof Error ? error.message : String(error);
  return CAUSES[codeOf(error)] ?? { en: text, ru: text };
}

export function cannotWrite(path: string, error: unknown): WorkspaceError {
  const { en, ru } = causeOf(error);
  const message = { en: `Cannot write ${path}: ${en}.`, ru: `Не удалось записать ${path}: ${ru}.` };
  return new WorkspaceError('cannot-write', message, error);
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

export function unreadable(file: string, error: unknown, place: Place = startOf(file)): Diagnostic {
  const { en, ru } = causeOf(error);
  const message = { en: `Cannot read ${file}: ${en}.`, ru: `Не удалось прочитать ${file}: ${ru}.` };
  return { ...place, severity: 'error', code: 'unreadable-file', message };
}
