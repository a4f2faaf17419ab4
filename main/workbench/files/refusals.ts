import type { Localized } from '../../scs/diagnostic.ts';
import { causeOf, isMissing } from '../../workspace/errors.ts';
import { WorkbenchError } from '../api/protocol.ts';

const TEXTS = {
  'out-of-reach': (file) => ({
    en: `${file} is outside this workspace and the sources that it names.`,
    ru: `${file} находится вне рабочего пространства и названных в нём исходных текстов.`,
  }),
  'read-only': (file) => ({
    en: `${file} belongs to the built-in ontology, which cannot be changed.`,
    ru: `${file} относится к встроенной онтологии, которую нельзя изменять.`,
  }),
  'not-found': (file) => ({ en: `There is no file ${file}.`, ru: `Файла ${file} нет.` }),
  'not-a-file': (file) => ({ en: `${file} is not a file.`, ru: `${file} — не файл.` }),
  exists: (file) => ({ en: `${file} exists already.`, ru: `${file} уже существует.` }),
  stale: (file) => ({
    en: `${file} has changed on disk since it was read.`,
    ru: `Файл ${file} изменился на диске после того, как был прочитан.`,
  }),
  binary: (file) => ({ en: `${file} is not a text file.`, ru: `${file} — не текстовый файл.` }),
  'too-large': (file) => ({
    en: `${file} is larger than 32 MB, too large to open here.`,
    ru: `Файл ${file} больше 32 МБ, и здесь его открыть нельзя.`,
  }),
  'bad-name': (name) => ({
    en: `"${name}" is not a name on every system: avoid \\ : * ? " < > |, a dot or a space at the end, and device names such as CON.`,
    ru: `Имя «${name}» допустимо не во всех системах: в нём не должно быть \\ : * ? " < > |, точки или пробела в конце, и оно не может быть именем устройства вроде CON.`,
  }),
  'hidden-folder': (name) => ({
    en: `A folder named "${name}" is neither shown nor built. Choose another name.`,
    ru: `Папка с именем «${name}» не показывается и не собирается. Выберите другое имя.`,
  }),
  'not-a-folder': (file) => ({
    en: `${file} is a file, so nothing can be put into it.`,
    ru: `${file} — файл, в него нельзя ничего поместить.`,
  }),
  'into-itself': (file) => ({
    en: `${file} cannot be moved into itself.`,
    ru: `${file} нельзя переместить в саму себя.`,
  }),
  unencodable: (letters) => ({
    en: `The file's encoding has no ${letters}. Save it as UTF-8.`,
    ru: `В кодировке файла нет символов ${letters}. Сохраните его в UTF-8.`,
  }),
} satisfies Record<string, (subject: string) => Localized>;

export function refusal(code: keyof typeof TEXTS, subject: string): WorkbenchError {
  return new WorkbenchError(code, TEXTS[code](subject));
}

/** Runs calls to the file system, and puts their failure in words that name the file. */
export function onFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || !('syscall' in error)) throw error;
    if (isMissing(error)) throw refusal('not-found', file);
    const { en, ru } = causeOf(error);
    throw new WorkbenchError('file-failure', { en: `${file}: ${en}.`, ru: `${file}: ${ru}.` });
  }
}
