import { messages } from '../shell/index.ts';

export const t = messages({
  problems: { en: 'Problems', ru: 'Проблемы' },
  none: {
    en: 'No problems in the sources, the specifications or the modules.',
    ru: 'В исходных текстах, спецификациях и модулях проблем нет.',
  },
  noneShown: { en: 'No problem passes the filter.', ru: 'Под фильтр не подходит ни одна проблема.' },
  filter: { en: 'Filter by text, code or file', ru: 'Фильтр по тексту, коду или файлу' },
  error: { en: '{n} {n|error|errors}', ru: '{n} {n|ошибка|ошибки|ошибок}' },
  warning: { en: '{n} {n|warning|warnings}', ru: '{n} {n|предупреждение|предупреждения|предупреждений}' },
  hint: { en: '{n} {n|hint|hints}', ru: '{n} {n|подсказка|подсказки|подсказок}' },
  'is.error': { en: 'Error', ru: 'Ошибка' },
  'is.warning': { en: 'Warning', ru: 'Предупреждение' },
  'is.hint': { en: 'Hint', ru: 'Подсказка' },
  counts: { en: 'Problems: {errors}, {warnings}', ru: 'Проблемы: {errors}, {warnings}' },
  copy: { en: 'Copy the message', ru: 'Копировать сообщение' },
  lost: {
    en: 'The change took away {n} {n|connector|connectors} made at run time.',
    ru: 'Изменение удалило {n} {n|коннектор, созданный|коннектора, созданных|коннекторов, созданных} во время выполнения.',
  },
  showWhere: { en: 'Show where', ru: 'Показать где' },
});
