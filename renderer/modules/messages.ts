import { messages } from '../shell/index.ts';

export const t = messages({
  modules: { en: 'Modules', ru: 'Модули' },
  reloadAll: { en: 'Reload all modules', ru: 'Перезагрузить все модули' },
  noOwnModules: {
    en: 'This system has no modules of its own yet. A module is modules/NAME/index.ts, or main.py.',
    ru: 'Своих модулей у этой системы пока нет. Модуль — это modules/ИМЯ/index.ts или main.py.',
  },
  untrustedHint: {
    en: 'Modules are programs, so they run only in a folder that you trust.',
    ru: 'Модули — это программы, поэтому они работают только в папке, которой вы доверяете.',
  },
  trust: { en: 'Trust this folder…', ru: 'Доверять этой папке…' },

  python: { en: 'Python', ru: 'Python' },
  'built-in': { en: 'built-in', ru: 'встроенный' },
  running: { en: 'Running', ru: 'Работает' },
  outdated: { en: 'Running its last good version', ru: 'Работает прежняя версия' },
  disabled: { en: 'Switched off', ru: 'Выключен' },
  untrusted: { en: 'Waiting for trust', ru: 'Ждёт доверия' },
  failed: { en: 'Failed', ru: 'Сбой' },
  stopped: { en: 'Not running', ru: 'Не запущен' },
  loads: { en: 'Started {n} {n|time|times}', ru: 'Запускался {n} {n|раз|раза|раз}' },
  switch: { en: 'Module {name}', ru: 'Модуль {name}' },
  switchBackOn: {
    en: 'Saving its code switches it on again.',
    ru: 'После сохранения его кода он включится снова.',
  },
  open: { en: 'Open {entry}', ru: 'Открыть {entry}' },
  log: { en: 'Log of {name}', ru: 'Журнал модуля {name}' },
  reload: { en: 'Reload {name}', ru: 'Перезагрузить {name}' },

  compile: { en: 'Does not compile', ru: 'Не компилируется' },
  load: { en: 'Did not start', ru: 'Не запустился' },
  exception: { en: 'Exception', ru: 'Исключение' },
  cycle: { en: 'Agents wake each other', ru: 'Агенты будят друг друга' },
  copyRemedy: { en: 'Copy the command', ru: 'Копировать команду' },

  agentsOf: { en: 'Agents of {name}', ru: 'Агенты модуля {name}' },
  noAgents: { en: 'It has no agents.', ru: 'В нём нет агентов.' },
  pythonAgents: {
    en: 'Its agents are clients of the sc-server.',
    ru: 'Его агенты — клиенты sc-сервера.',
  },
  prepare: { en: 'Put {name} in the console', ru: 'Вставить {name} в консоль' },

  newModule: { en: 'New module', ru: 'Новый модуль' },
  newModuleCommand: { en: 'New module…', ru: 'Новый модуль…' },
  name: { en: 'Name', ru: 'Имя' },
  newHint: {
    en: 'The name “count” gives modules/count/index.ts, with an agent for action_count.',
    ru: 'Имя «count» даёт modules/count/index.ts с агентом для action_count.',
  },
  create: { en: 'Create', ru: 'Создать' },
});
