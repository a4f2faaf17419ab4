import type { Localized } from '../scs/diagnostic.ts';

export const hoverWords = {
  classes: { en: 'Belongs to', ru: 'Принадлежит' },
  local: { en: 'Local to this file.', ru: 'Действует только в этом файле.' },
  notInMemory: { en: 'Not in memory yet.', ru: 'В памяти ещё нет.' },
  alias: { en: 'alias of', ru: 'псевдоним для' },
  keynode: (type: Localized): Localized => ({
    en: `Gives its members a type: each is ${type.en}.`,
    ru: `Задаёт тип своих элементов: ${type.ru}.`,
  }),
  more: (count: number): Localized => ({ en: `and ${count} more`, ru: `и ещё ${count}` }),
};

export const nearMiss = {
  message: (name: string, known: string): Localized => ({
    en: `'${name}' is used only here. Did you mean '${known}'?`,
    ru: `Имя «${name}» встречается только здесь. Возможно, имелось в виду «${known}»?`,
  }),
};

export const renameRefusals = {
  noName: (): Localized => ({
    en: 'Put the caret on a name to rename it.',
    ru: 'Чтобы переименовать элемент, поставьте курсор на его имя.',
  }),
  builtIn: (name: string): Localized => ({
    en: `'${name}' is built in, and keeps its name.`,
    ru: `«${name}» — встроенный элемент, его имя изменить нельзя.`,
  }),
  notAName: (name: string): Localized => ({
    en: `'${name}' is not a name. Use Latin letters, digits and '_'.`,
    ru: `«${name}» не может быть именем. Используйте латинские буквы, цифры и «_».`,
  }),
  otherSort: (name: string, newName: string): Localized => ({
    en: `'${newName}' would be another sort of element than '${name}'. Keep the leading '@', dots and '_' as they are.`,
    ru: `«${newName}» обозначало бы элемент другого рода, чем «${name}». Оставьте начальные «@», точки и «_» как есть.`,
  }),
  taken: (name: string): Localized => ({
    en: `'${name}' is in use already, and the two elements would become one.`,
    ru: `Имя «${name}» уже занято: два элемента слились бы в один.`,
  }),
  hasErrors: (file: string): Localized => ({
    en: `${file} mentions this name and has errors. Mend them first.`,
    ru: `В файле ${file} упомянуто это имя, и в нём есть ошибки. Сначала исправьте их.`,
  }),
  implied: (name: string, file: string): Localized => ({
    en: `${file} uses '${name}' without spelling it, so it cannot be renamed there.`,
    ru: `Файл ${file} использует «${name}» неявно, поэтому переименовать его там нельзя.`,
  }),
  notInSources: (name: string): Localized => ({
    en: `No source of this workspace mentions '${name}'.`,
    ru: `Имя «${name}» не упомянуто ни в одном исходном файле этой системы.`,
  }),
  sharedWithInclude: (name: string): Localized => ({
    en: `'${name}' may be shared between a file and one that it includes. Use search and replace.`,
    ru: `Имя «${name}» может быть общим у файла и включаемого в него файла. Воспользуйтесь поиском и заменой.`,
  }),
};
