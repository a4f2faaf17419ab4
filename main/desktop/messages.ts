import type { Localized } from '../scs/diagnostic.ts';

export const PRODUCT = 'OSTIS Workstation';

const MESSAGES = {
  fileMenu: { en: '&File', ru: '&Файл' },
  newSystem: { en: 'New system…', ru: 'Новая система…' },
  openFolder: { en: 'Open a folder…', ru: 'Открыть папку…' },
  openRecent: { en: 'Open recent', ru: 'Открыть недавнее' },
  newFile: { en: 'New file…', ru: 'Новый файл…' },
  goToFile: { en: 'Go to a file…', ru: 'Перейти к файлу…' },
  save: { en: 'Save', ru: 'Сохранить' },
  saveAll: { en: 'Save all', ru: 'Сохранить все' },
  closeTab: { en: 'Close tab', ru: 'Закрыть вкладку' },
  startPage: { en: 'Back to the start page', ru: 'На начальную страницу' },
  quit: { en: 'Quit', ru: 'Выйти' },

  editMenu: { en: '&Edit', ru: '&Правка' },
  undo: { en: 'Undo', ru: 'Отменить' },
  redo: { en: 'Redo', ru: 'Повторить' },
  cut: { en: 'Cut', ru: 'Вырезать' },
  copy: { en: 'Copy', ru: 'Копировать' },
  paste: { en: 'Paste', ru: 'Вставить' },
  selectAll: { en: 'Select all', ru: 'Выделить всё' },
  findInFiles: { en: 'Find in files', ru: 'Найти в файлах' },
  replaceInFiles: { en: 'Replace in files', ru: 'Заменить в файлах' },

  viewMenu: { en: '&View', ru: '&Вид' },
  allCommands: { en: 'All commands…', ru: 'Все команды…' },
  sideBar: { en: 'Side bar', ru: 'Боковая панель' },
  bottomPanel: { en: 'Bottom panel', ru: 'Нижняя панель' },
  zoomIn: { en: 'Zoom in', ru: 'Увеличить' },
  zoomOut: { en: 'Zoom out', ru: 'Уменьшить' },
  resetZoom: { en: 'Actual size', ru: 'Исходный размер' },
  togglefullscreen: { en: 'Full screen', ru: 'Во весь экран' },
  toggleDevTools: { en: 'Developer tools', ru: 'Инструменты разработчика' },

  help: { en: '&Help', ru: '&Справка' },
  about: { en: `About ${PRODUCT}`, ru: `О программе ${PRODUCT}` },
  services: { en: 'Services', ru: 'Службы' },
  hide: { en: `Hide ${PRODUCT}`, ru: `Скрыть ${PRODUCT}` },
  hideOthers: { en: 'Hide others', ru: 'Скрыть остальные' },
  unhide: { en: 'Show all', ru: 'Показать все' },
  window: { en: 'Window', ru: 'Окно' },
  minimize: { en: 'Minimize', ru: 'Свернуть' },
  zoom: { en: 'Zoom', ru: 'Изменить масштаб' },

  saveQuestion: { en: 'Save your changes before closing?', ru: 'Сохранить изменения перед закрытием?' },
  unsavedIsKept: {
    en: 'Text that you leave unsaved will be in the editor when you next open this workspace.',
    ru: 'Несохранённый текст будет в редакторе, когда вы снова откроете это рабочее пространство.',
  },
  leaveUnsaved: { en: 'Close without saving', ru: 'Закрыть без сохранения' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  pageStopped: {
    en: 'The window has stopped working. Memory and the server are still running.',
    ru: 'Окно перестало работать. Память и сервер продолжают работу.',
  },
  reload: { en: 'Reload the window', ru: 'Перезагрузить окно' },
} satisfies Record<string, Localized>;

export type Language = keyof Localized;
export type MessageKey = keyof typeof MESSAGES;
export type Translate = (key: MessageKey) => string;

export function translator(language: Language): Translate {
  return (key) => MESSAGES[key][language];
}
