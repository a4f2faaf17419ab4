import { messages } from '../shell/index.ts';

export const t = messages({
  console: { en: 'Query console', ru: 'Консоль запросов' },
  template: { en: 'Template', ru: 'Шаблон' },
  run: { en: 'Run', ru: 'Выполнить' },
  runQuery: { en: 'Run the query', ru: 'Выполнить запрос' },
  save: { en: 'Save', ru: 'Сохранить' },
  saveTitle: { en: 'Save the query', ru: 'Сохранить запрос' },
  name: { en: 'Name', ru: 'Имя' },
  saveHint: { en: 'It becomes a file in the folder {folder}.', ru: 'Запрос станет файлом в папке {folder}.' },
  badName: { en: 'A name cannot hold any of {characters}', ru: 'В имени не может быть знаков {characters}' },
  takenName: { en: 'A query with this name exists.', ru: 'Запрос с таким именем уже есть.' },
  saved: { en: 'Saved queries', ru: 'Сохранённые запросы' },
  noneSaved: { en: 'No query is saved yet', ru: 'Сохранённых запросов пока нет' },
  csv: { en: 'Export as CSV', ru: 'Экспортировать в CSV' },
  result: { en: 'Form of the result', ru: 'Вид результата' },
  table: { en: 'Table', ru: 'Таблица' },
  matches: { en: '{n} {n|match|matches}', ru: '{n} {n|совпадение|совпадения|совпадений}' },
  firstMatches: { en: 'The first {n} matches; there are more', ru: 'Первые {n} совпадений; есть и другие' },
  intro: {
    en: 'Write a template in SCs and run it. Unknowns begin with “_”, and so do the connectors: _->, _=> relation:: _x. A link with a known text is _[text].',
    ru: 'Напишите шаблон на SCs и выполните его. Неизвестные и коннекторы начинаются с «_»: _->, _=> отношение:: _x. Ссылка с известным текстом: _[текст].',
  },
  noTriples: {
    en: 'The template has no connector, so it asks nothing.',
    ru: 'В шаблоне нет коннекторов, поэтому он ничего не спрашивает.',
  },
  emptiedByFirst: { en: 'Nothing matches triple 1 of {of}:', ru: 'Ничто не подходит под тройку 1 из {of}:' },
  emptiedBy: {
    en: 'There are matches up to triple {number} of {of}, and none of them also has:',
    ru: 'До тройки {number} из {of} совпадения есть, но ни в одном из них нет:',
  },
  emptiedHere: { en: 'This triple leaves no match.', ru: 'После этой тройки совпадений не остаётся.' },
  errorAt: {
    en: 'Line {line}, column {column}: {message}',
    ru: 'Строка {line}, столбец {column}: {message}',
  },
});
