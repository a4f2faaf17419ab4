// The sentences of the runtime and the host, in both languages of the window.
import type { Localized } from '../../scs/diagnostic.ts';

export const both = (en: string, ru: string): Localized => ({ en, ru });

export type StopCause = 'reloaded' | 'switched-off' | 'removed' | 'stopped' | 'failed';

const STOP_CAUSES: Record<StopCause, Localized> = {
  reloaded: both('was reloaded', 'был перезагружен'),
  'switched-off': both('was switched off', 'был выключен'),
  removed: both('was removed', 'был удалён'),
  stopped: both('was stopped', 'был остановлен'),
  failed: both('could not start', 'не смог запуститься'),
};

export const words = {
  lacks: (agent: string, member: string) =>
    both(`The class ${agent} needs ${member}.`, `В классе ${agent} не хватает ${member}.`),
  lacksActionClass: (agent: string) =>
    both(
      `The class ${agent} needs actionClass, as in: readonly actionClass = 'action_greet';`,
      `В классе ${agent} не хватает actionClass, например: readonly actionClass = 'action_greet';`,
    ),
  lacksEventClass: (agent: string) =>
    both(
      `The class ${agent} needs eventClass. An agent of actions extends ScActionInitiatedAgent instead, and one with a specification is added by agentBuilder.`,
      `В классе ${agent} не хватает eventClass. Агент действий наследуют от ScActionInitiatedAgent, а агента со спецификацией добавляют через agentBuilder.`,
    ),
  getterIsField: (agent: string, getter: string, field: string) =>
    both(
      `Nothing calls ${getter} of ${agent}. Give its value as a field: readonly ${field} = …;`,
      `Метод ${getter} класса ${agent} не вызывается. Задайте его значение полем: readonly ${field} = …;`,
    ),
  lacksElement: (agent: string) =>
    both(
      `${agent} has no element to subscribe to. Give one, as in .agent(${agent}, 'concept_city'), or set subscriptionElement in the class.`,
      `Для ${agent} не указан элемент подписки. Укажите его, например .agent(${agent}, 'concept_city'), или задайте subscriptionElement в классе.`,
    ),
  noImplementation: (name: string) =>
    both(
      `The knowledge base has no implementation named ${name}. Write its specification in SCs, or give the builder all its parts.`,
      `В базе знаний нет реализации ${name}. Напишите её спецификацию на SCs или передайте построителю все её части.`,
    ),
  subscribedTwice: (agent: string) =>
    both(`${agent} is subscribed there already.`, `Агент ${agent} уже подписан на это событие.`),
  notSubscribed: (agent: string, reason: Localized) =>
    both(`${agent} is not subscribed. ${reason.en}`, `Агент ${agent} не подписан. ${reason.ru}`),
  subscribedAgain: (agent: string) => both(`${agent} is subscribed.`, `Агент ${agent} подписан.`),
  returnedFalse: (method: string) => both(`${method} returned false.`, `Метод ${method} вернул false.`),
  returnedTrue: (method: string) => both(`${method} returned true.`, `Метод ${method} вернул true.`),
  resultConditionFailed: (reason: Localized) =>
    both(`The result condition failed. ${reason.en}`, `Условие результата не выполнено. ${reason.ru}`),

  interrupted: (module: string, cause: StopCause) =>
    both(
      `Interrupted: the module ${module} ${STOP_CAUSES[cause].en} before its agent had finished.`,
      `Прервано: модуль ${module} ${STOP_CAUSES[cause].ru} до того, как его агент закончил работу.`,
    ),
  interruptedByCrash: both(
    'Interrupted: the engine stopped or crashed before the agent had finished.',
    'Прервано: ядро было остановлено или завершилось аварийно до того, как агент закончил работу.',
  ),
  interruptedByRestore: both(
    'Interrupted: this action came back with a snapshot that was taken before the agent had finished.',
    'Прервано: действие восстановлено из снимка, сделанного до того, как агент закончил работу.',
  ),
  interruptedCount: (count: number, reason: Localized) =>
    both(
      `${reason.en} Actions finished with an error: ${count}.`,
      `${reason.ru} Действий завершено с ошибкой: ${count}.`,
    ),
  cycleStopped: both(
    'Interrupted: agents were waking each other in an endless cycle.',
    'Прервано: агенты запускали друг друга в бесконечном цикле.',
  ),
  tooSlow: (what: string, seconds: number) =>
    both(`${what} did not finish in ${seconds} s.`, `${what}: нет завершения за ${seconds} с.`),

  started: both('Started.', 'Запущен.'),
  reloaded: both('Reloaded.', 'Перезагружен.'),
  keptLastGood: both(
    'The last good version keeps running.',
    'Продолжает работать последняя исправная версия.',
  ),
  noDefaultExport: both(
    'The default export must be an ScModule: export default new ScModule().agent(MyAgent);',
    'Экспортом по умолчанию должен быть ScModule: export default new ScModule().agent(MyAgent);',
  ),
  exportedClass: (name: string) =>
    both(
      `The default export is a class. Export an object of it: export default new ${name}();`,
      `Экспорт по умолчанию — класс. Экспортируйте его объект: export default new ${name}();`,
    ),
  unfinishedBuild: both(
    'The default export is an agent builder. End it with .finishBuild().',
    'Экспорт по умолчанию — построитель агента. Завершите его вызовом .finishBuild().',
  ),
  noServer: both(
    'A Python module needs the sc-server, which is not running.',
    'Модулю на Python нужен sc-сервер, а он не запущен.',
  ),
  nameIsTaken: (name: string) =>
    both(
      `modules/${name} is not loaded, because a built-in module has that name. Rename the folder.`,
      `modules/${name} не загружен: это имя занято встроенным модулем. Переименуйте папку.`,
    ),
  notAModule: (path: string) =>
    both(
      `${path} is not loaded: a module is a folder with index.ts, index.js or main.py.`,
      `${path} не загружается: модуль — это папка с файлом index.ts, index.js или main.py.`,
    ),
  noSuchModule: (name: string) => both(`There is no module named ${name}.`, `Модуля ${name} не существует.`),
  moduleIsOff: (module: string, reason?: Localized) =>
    both(
      `The module ${module} is switched off.${reason ? ` ${reason.en}` : ''}`,
      `Модуль ${module} выключен.${reason ? ` ${reason.ru}` : ''}`,
    ),
  moduleIsUntrusted: (module: string) =>
    both(
      `The module ${module} does not run until this folder is trusted.`,
      `Модуль ${module} не запускается, пока папка не отмечена как доверенная.`,
    ),
  moduleIsOutdated: (module: string, reason: Localized) =>
    both(
      `The module ${module} runs its last good version, since the saved one fails: ${reason.en}`,
      `Модуль ${module} работает в последней исправной версии, так как в сохранённой ошибка: ${reason.ru}`,
    ),
  moduleFailed: (module: string, reason: Localized) =>
    both(
      `The module ${module} could not start: ${reason.en}`,
      `Модуль ${module} не запустился: ${reason.ru}`,
    ),
};
