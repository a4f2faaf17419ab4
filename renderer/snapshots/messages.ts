import { messages } from '../shell/index.ts';

export const t = messages({
  snapshots: { en: 'Snapshots', ru: 'Снимки' },
  none: {
    en: 'A snapshot keeps all that agents and clients have done, so that you can come back to it.',
    ru: 'Снимок хранит всё, что сделали агенты и клиенты, чтобы к этому можно было вернуться.',
  },
  saveCommand: { en: 'Save a snapshot', ru: 'Сохранить снимок' },
  save: { en: 'Save', ru: 'Сохранить' },
  name: { en: 'Name', ru: 'Имя' },
  saved: { en: 'Saved the snapshot “{name}”.', ru: 'Снимок «{name}» сохранён.' },
  replaceTitle: { en: 'Replace the snapshot “{name}”?', ru: 'Заменить снимок «{name}»?' },
  replace: { en: 'Replace', ru: 'Заменить' },
  lost: { en: 'The state that it holds will be lost.', ru: 'Сохранённое в нём состояние будет потеряно.' },
  restoreCommand: { en: 'Restore a snapshot', ru: 'Восстановить снимок' },
  restore: { en: 'Restore', ru: 'Восстановить' },
  restored: { en: 'Restored “{name}”.', ru: 'Снимок «{name}» восстановлен.' },
  dropped: {
    en: '{n} of its connectors hung on facts that the sources no longer state, and did not come back.',
    ru: 'Не вернулись коннекторы, державшиеся на фактах, которых в исходных текстах больше нет: {n}.',
  },
  delete: { en: 'Delete', ru: 'Удалить' },
  deleteTitle: { en: 'Delete the snapshot “{name}”?', ru: 'Удалить снимок «{name}»?' },
  resetCommand: { en: 'Reset memory to the sources', ru: 'Сбросить память к исходным текстам' },
  resetTitle: { en: 'Reset memory to the sources?', ru: 'Сбросить память к исходным текстам?' },
  resetText: {
    en: 'All that agents and clients have done is taken away. The present state is first kept as a snapshot. Your files do not change.',
    ru: 'Всё, что сделали агенты и клиенты, будет убрано. Нынешнее состояние сначала сохранится как снимок. Файлы не изменятся.',
  },
  reset: { en: 'Reset', ru: 'Сбросить' },
  wasReset: { en: 'Memory is reset to the sources.', ru: 'Память сброшена к исходным текстам.' },
  undo: { en: 'Undo', ru: 'Отменить' },
  beforeRestore: { en: 'Before a restore', ru: 'Перед восстановлением' },
  beforeReset: { en: 'Before a reset', ru: 'Перед сбросом' },
  size: { en: '{n} MB', ru: '{n} МБ' },
});
