import { messages } from '../shell/index.ts';

export const t = messages({
  agents: { en: 'Agents', ru: 'Агенты' },
  filter: { en: 'Filter agents', ru: 'Фильтр агентов' },
  noneShown: { en: 'No agent fits the filter.', ru: 'Под фильтр не подходит ни один агент.' },
  noOwnAgents: {
    en: 'This system has no agents of its own yet.',
    ru: 'В этой системе пока нет своих агентов.',
  },
  builtIn: { en: 'built-in', ru: 'встроенный' },
  onAction: { en: 'on an action', ru: 'по действию' },

  subscribed: { en: 'subscribed', ru: 'подписан' },
  'no-implementation': { en: 'no implementation', ru: 'нет реализации' },
  disabled: { en: 'disabled', ru: 'отключён' },
  deactivated: { en: 'deactivated', ru: 'деактивирован' },
  faulty: { en: 'faulty', ru: 'с ошибкой' },

  newAgent: { en: 'New agent', ru: 'Новый агент' },
  newAgentCommand: { en: 'New agent…', ru: 'Новый агент…' },
  name: { en: 'Name', ru: 'Имя' },
  newHint: {
    en: 'Makes {agent}, {actionClass} and a module.',
    ru: 'Будут созданы {agent}, {actionClass} и модуль.',
  },
  newExample: {
    en: 'What the agent does, such as count_words.',
    ru: 'Что делает агент, например count_words.',
  },
  badNewName: {
    en: 'Use Latin letters, digits and _, and begin with a letter.',
    ru: 'Используйте латинские буквы, цифры и _, начиная с буквы.',
  },
  create: { en: 'Create', ru: 'Создать' },

  specification: { en: 'Specification', ru: 'Спецификация' },
  toConsole: { en: 'Try in the console', ru: 'Запустить в консоли' },
  openText: { en: 'Open the text', ru: 'Открыть текст' },
  openModule: { en: 'Open the module', ru: 'Открыть модуль' },
  save: { en: 'Save', ru: 'Сохранить' },
  saveSpecification: { en: 'Save the specification', ru: 'Сохранить спецификацию' },
  gone: { en: 'There is no agent {name} any more.', ru: 'Агента {name} больше нет.' },
  inCode: {
    en: 'This agent is declared in the code of its module, so there is no specification to edit.',
    ru: 'Этот агент объявлен в коде модуля, и спецификации для правки у него нет.',
  },
  inMemory: {
    en: 'No source describes this agent: a module, an agent or a client has put it into memory.',
    ru: 'Этот агент не описан в исходных текстах: в память его записал модуль, агент или клиент.',
  },
  inDrawing: {
    en: 'This specification is a drawing. The form edits only SCs.',
    ru: 'Эта спецификация нарисована в GWF, а форма правит только SCs.',
  },
  brokenText: {
    en: 'The text has a syntax error at line {line}. The form waits until it is mended.',
    ru: 'В тексте синтаксическая ошибка в строке {line}. Форма недоступна, пока она не исправлена.',
  },
  notChecked: {
    en: 'The text has errors, so the specification is not checked.',
    ru: 'В тексте есть ошибки, поэтому спецификация не проверяется.',
  },
  onlyInText: { en: 'This can be changed only in the text.', ru: 'Это можно изменить только в тексте.' },

  agent: { en: 'Abstract agent', ru: 'Абстрактный агент' },
  eventClass: { en: 'Event class', ru: 'Класс событий' },
  element: { en: 'Subscription element', ru: 'Элемент подписки' },
  actionClass: { en: 'Action class', ru: 'Класс действий' },
  actionKind: { en: 'Kind of action', ru: 'Вид действия' },
  initiation: { en: 'Initiation condition', ru: 'Условие инициирования' },
  result: { en: 'Result condition', ru: 'Условие результата' },
  keyElements: { en: 'Key elements', ru: 'Ключевые элементы' },
  implementation: { en: 'Implementation', ru: 'Реализация' },
  platform: { en: 'Platform', ru: 'Платформа' },
  module: { en: 'Module', ru: 'Модуль' },
  notGiven: { en: 'not given', ru: 'не указано' },
  anyResult: { en: 'Empty: any result will do', ru: 'Пусто: подходит любой результат' },
  addKeyElement: { en: 'Add a key element', ru: 'Добавить ключевой элемент' },
  remove: { en: 'Remove {name}', ru: 'Удалить {name}' },
  badName: {
    en: 'An identifier has Latin letters, digits, _ and dots.',
    ru: 'Идентификатор состоит из латинских букв, цифр, _ и точек.',
  },
  nameTaken: { en: 'The text already uses this name.', ru: 'Это имя уже используется в тексте.' },
  notWritten: { en: 'Not written to the file yet: {reason}', ru: 'Пока не записано в файл: {reason}' },

  information_action: { en: 'Information', ru: 'Информационное' },
  receptor_action: { en: 'Receptor', ru: 'Рецепторное' },
  effector_action: { en: 'Effector', ru: 'Эффекторное' },
  behavioral_action: { en: 'Behavioural', ru: 'Поведенческое' },
  platform_dependent_abstract_sc_agent: { en: 'Platform-dependent', ru: 'Платформенно-зависимая' },
  platform_independent_abstract_sc_agent: { en: 'Platform-independent', ru: 'Платформенно-независимая' },

  wouldFire: { en: 'Would it fire?', ru: 'Сработает ли?' },
  sampleKind: { en: 'What to try', ru: 'Что проверить' },
  sampleEvent: { en: 'Sample event', ru: 'Пример события' },
  knownAction: { en: 'Action', ru: 'Действие' },
  sampleHint: {
    en: 'Facts to suppose. The last connector at the subscription element is the event. Memory is not changed.',
    ru: 'Предполагаемые факты. Событием считается последний коннектор при элементе подписки. Память не изменяется.',
  },
  noActions: { en: 'No action has been initiated yet.', ru: 'Ещё не инициировано ни одного действия.' },
  try: { en: 'Try', ru: 'Проверить' },
  steps: { en: 'Steps of the check', ru: 'Шаги проверки' },
  fires: { en: 'It would fire.', ru: 'Агент сработает.' },
  firesIfRunning: {
    en: 'The event passes, but the agent is not subscribed.',
    ru: 'Событие подходит, но агент не подписан.',
  },
  doesNotFire: { en: 'It would not fire.', ru: 'Агент не сработает.' },
});
