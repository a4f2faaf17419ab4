// What can be wrong in a tour's file.
import type { Localized } from '../../scs/diagnostic.ts';

interface Fault {
  code: string;
  message: Localized;
}

const fault = (code: string, en: string, ru: string): Fault => ({
  code: `tour-${code}`,
  message: { en, ru },
});

export const faults = {
  notAField: (): Fault =>
    fault(
      'syntax',
      'Expected "key: value" or "---". To go on with the line above, indent this one.',
      'Ожидается «ключ: значение» или «---». Чтобы продолжить предыдущую строку, сделайте отступ.',
    ),
  unknownKey: (key: string, known: string[]): Fault =>
    fault(
      'unknown-key',
      `A step has no key "${key}". Its keys are ${known.join(', ')}.`,
      `У шага нет ключа «${key}». Есть ключи: ${known.join(', ')}.`,
    ),
  beforeFirstStep: (key: string): Fault =>
    fault(
      'unknown-key',
      `Only the title may stand before the first step. Put a line "---" above "${key}".`,
      `До первого шага можно указать только заголовок. Поставьте перед «${key}» строку «---».`,
    ),
  repeated: (key: string): Fault =>
    fault(
      'repeated-key',
      `"${key}" is given twice. To begin a new step, put a line "---" above it.`,
      `Ключ «${key}» указан дважды. Чтобы начать новый шаг, поставьте перед ним строку «---».`,
    ),
  empty: (key: string): Fault =>
    fault('empty-value', `"${key}" needs a value.`, `Ключу «${key}» нужно значение.`),
  noSteps: (): Fault =>
    fault(
      'no-steps',
      'The tour has no steps. Begin each with a line "---".',
      'В экскурсии нет шагов. Каждый шаг начинается строкой «---».',
    ),
  noText: (): Fault =>
    fault(
      'no-text',
      'This step needs "text", "text.en" or "text.ru".',
      'Шагу нужен «text», «text.en» или «text.ru».',
    ),
  twoExhibits: (key: string, first: string): Fault =>
    fault(
      'two-exhibits',
      `A step shows one thing, and this one has "${first}" already. Move "${key}" to a step of its own.`,
      `Шаг показывает что-то одно, а здесь уже есть «${first}». Перенесите «${key}» в отдельный шаг.`,
    ),
  needs: (key: string, others: string[]): Fault =>
    fault(
      'stray-key',
      `"${key}" has no meaning here. It goes with: ${others.join(', ')}.`,
      `Ключ «${key}» здесь не имеет смысла. Он дополняет: ${others.join(', ')}.`,
    ),
  unknownForm: (form: string, known: string[]): Fault =>
    fault(
      'unknown-form',
      `This cannot be shown as "${form}". Choose one of ${known.join(', ')}.`,
      `Это нельзя показать как «${form}». Выберите одно из: ${known.join(', ')}.`,
    ),
  notAName: (key: string): Fault =>
    fault(
      'not-a-name',
      `"${key}" takes one system identifier. For a template, use "query".`,
      `Ключ «${key}» принимает один системный идентификатор. Для шаблона есть «query».`,
    ),
  badQuery: ({ en, ru }: Localized): Fault =>
    fault('bad-query', `The query has an error: ${en}`, `В запросе ошибка: ${ru}`),
  unreadable: (message: Localized): Fault => ({ code: 'tour-unreadable-file', message }),
  notInFile: (text: string, file: string): Fault =>
    fault(
      'text-not-found',
      `No line of ${file} holds "${text}".`,
      `В файле ${file} нет строки с текстом «${text}».`,
    ),
  notBelowStart: (text: string, file: string): Fault =>
    fault(
      'text-not-found',
      `No line of ${file} holds "${text}" from the start of the excerpt on.`,
      `В файле ${file} от начала отрывка и ниже нет строки с текстом «${text}».`,
    ),
};
