import { messages } from '../shell/index.ts';

export const t = messages({
  search: { en: 'Search', ru: 'Поиск' },
  find: { en: 'Find in files', ru: 'Найти в файлах' },
  replaceInFiles: { en: 'Replace in files', ru: 'Заменить в файлах' },
  replacement: { en: 'Replace with', ru: 'Заменить на' },
  within: { en: 'Only paths that contain', ru: 'Только в путях с этим текстом' },
  matchCase: { en: 'Match case', ru: 'С учётом регистра' },
  wholeWord: { en: 'Whole words', ru: 'Слово целиком' },
  regex: { en: 'Regular expression', ru: 'Регулярное выражение' },
  searching: { en: 'Searching', ru: 'Идёт поиск' },
  results: { en: 'Matches', ru: 'Совпадения' },
  found: {
    en: '{n} {n|match|matches} in {files} {files|file|files}',
    ru: '{n} {n|совпадение|совпадения|совпадений} в {files} {files|файле|файлах|файлах}',
  },
  foundFirst: {
    en: 'The first {n} matches. Narrow the search to see the rest.',
    ru: 'Показаны первые совпадения: {n}. Уточните запрос, чтобы увидеть остальные.',
  },
  nothing: { en: 'No matches.', ru: 'Совпадений нет.' },
  unsaved: { en: 'Unsaved text is not searched.', ru: 'Несохранённый текст не учитывается.' },
  saveAll: { en: 'Save all', ru: 'Сохранить всё' },
  replaceAll: { en: 'Replace all', ru: 'Заменить все' },
  replaceHere: { en: 'Replace in this file', ru: 'Заменить в этом файле' },
  leaveOut: { en: 'Leave this file out', ru: 'Исключить этот файл' },
  confirm: {
    en: 'Replace {n} {n|match|matches} in {files} {files|file|files}?',
    ru: 'Заменить {n} {n|совпадение|совпадения|совпадений} в {files} {files|файле|файлах|файлах}?',
  },
  confirmText: {
    en: 'Each becomes “{text}”, and the files are saved.',
    ru: 'Каждое станет текстом «{text}», и файлы будут сохранены.',
  },
  confirmRemoval: {
    en: 'Each is removed, and the files are saved.',
    ru: 'Каждое будет удалено, и файлы будут сохранены.',
  },
  replace: { en: 'Replace', ru: 'Заменить' },
  replaced: {
    en: 'Replaced {n} {n|match|matches} in {files} {files|file|files}.',
    ru: 'Замен: {n}, изменено файлов: {files}.',
  },
  skipped: {
    en: 'Left as they were, being unsaved, changed meanwhile or not writable: {files}',
    ru: 'Оставлены как были (не сохранены, успели измениться или недоступны для записи): {files}',
  },
  undo: { en: 'Undo', ru: 'Отменить' },
  undoReplace: { en: 'Undo the replacement in files', ru: 'Отменить замену в файлах' },
});
