import { messages } from '../shell/index.ts';

export const t = messages({
  log: { en: 'Log', ru: 'Журнал' },
  lines: { en: 'Log lines', ru: 'Строки журнала' },
  module: { en: 'Module', ru: 'Модуль' },
  allModules: { en: 'All modules', ru: 'Все модули' },
  level: { en: 'Level', ru: 'Уровень' },
  debug: { en: 'All levels', ru: 'Все уровни' },
  info: { en: 'Without debug', ru: 'Без отладки' },
  warning: { en: 'Warnings and errors', ru: 'Предупреждения и ошибки' },
  error: { en: 'Errors', ru: 'Ошибки' },
  warningLine: { en: 'Warning', ru: 'Предупреждение' },
  errorLine: { en: 'Error', ru: 'Ошибка' },
  filter: { en: 'Filter by text', ru: 'Фильтр по тексту' },
  count: { en: '{n} {n|line|lines}', ru: '{n} {n|строка|строки|строк}' },
  copyShown: { en: 'Copy the lines shown', ru: 'Копировать показанные строки' },
  clear: { en: 'Clear the log', ru: 'Очистить журнал' },
  empty: {
    en: 'What modules print, and what happens to them, appears here.',
    ru: 'Здесь появится то, что выводят модули и что с ними происходит.',
  },
  noneShown: { en: 'No line passes the filter.', ru: 'Под фильтр не подходит ни одна строка.' },
  goToSource: { en: 'Go to source', ru: 'Перейти к исходному тексту' },
  showAction: { en: 'Show the action', ru: 'Показать действие' },
  copy: { en: 'Copy', ru: 'Копировать' },
  stack: { en: 'Stack', ru: 'Стек вызовов' },
});
