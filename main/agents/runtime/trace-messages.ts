import type { Localized } from '../../scs/diagnostic.ts';
import { both } from './messages.ts';

/** A thrown message may lack the full stop that parts it from the next sentence. */
const runOn = (sentences: string[]): string =>
  sentences
    .map((text, index) => (index === sentences.length - 1 || /[.!?;]$/.test(text) ? text : `${text}.`))
    .join(' ');

export const joined = (sentences: Localized[]): Localized =>
  both(runOn(sentences.map(({ en }) => en)), runOn(sentences.map(({ ru }) => ru)));

export const traceWords = {
  succeeded: both('Finished successfully.', 'Завершено успешно.'),
  unsuccessful: both('Finished unsuccessfully.', 'Завершено неуспешно.'),
  error: both('Finished with an error.', 'Завершено с ошибкой.'),
  finished: both('Finished.', 'Завершено.'),
  erased: both('The action has been erased.', 'Действие удалено.'),
  running: both('The agent has not finished.', 'Агент не закончил работу.'),
  returnedEarly: (agent: string) =>
    both(
      `The program of ${agent} has returned without finishing the action; call action.finishSuccessfully().`,
      `Программа агента ${agent} вернула управление, не завершив действие; вызовите action.finishSuccessfully().`,
    ),
  unserved: both('No agent takes this action.', 'Ни один агент не берёт это действие.'),
  noAgentOfClass: (name: string | undefined) =>
    name === undefined
      ? both('It had no class when it was initiated.', 'В момент инициирования у него не было класса.')
      : both(
          `No running module has an agent for ${name}.`,
          `Ни в одном работающем модуле нет агента для ${name}.`,
        ),
  listensElsewhere: (agent: string, eventClass: string, element: string) =>
    both(
      `${agent} has this class, but is woken by ${eventClass} at ${element}.`,
      `У агента ${agent} этот класс, но его запускает событие ${eventClass} на элементе ${element}.`,
    ),
  delivered: (count: number) =>
    both(
      `Delivered to ${count} outside ${count === 1 ? 'subscriber' : 'subscribers'}. The server cannot see what happens there.`,
      `Доставлено внешним подписчикам: ${count}. Что происходит у них, серверу не видно.`,
    ),
  heardByModule: (module: string) =>
    both(`Delivered to a subscription of the module ${module}.`, `Доставлено подписке модуля ${module}.`),

  ofAgent: (agent: string, text: Localized) => both(`${agent}: ${text.en}`, `${agent}: ${text.ru}`),
  ran: both('It ran.', 'Агент выполнился.'),
  atWork: both('Its program has not returned.', 'Программа агента не вернула управление.'),
  threw: (error: Localized) =>
    both(`It ran and threw: ${error.en}`, `Агент выбросил исключение: ${error.ru}`),
  conditionThrew: (error: Localized) =>
    both(
      `Its initiation condition threw: ${error.en}`,
      `Условие инициирования выбросило исключение: ${error.ru}`,
    ),
  anotherClass: (name: string) =>
    both(`It takes actions of another class, ${name}.`, `Агент берёт действия другого класса: ${name}.`),
  tookAnotherClass: (name: string) =>
    both(
      `The action is not in its class ${name}, which its initiation condition does not test.`,
      `Действие не входит в его класс ${name}: условие инициирования этого не проверяет.`,
    ),
  deactivated: (name: string) =>
    both(`Its class ${name} is in action_deactivated.`, `Его класс ${name} входит в action_deactivated.`),
  wouldRun: both('It has no further condition.', 'Других условий у агента нет.'),
};
