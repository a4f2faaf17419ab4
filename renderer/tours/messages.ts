import { messages } from '../shell/index.ts';

export const t = messages({
  tours: { en: 'Tours', ru: 'Экскурсии' },
  none: {
    en: 'A tour leads an audience through this system, step by step. It is a plain file that ends in .tour.',
    ru: 'Экскурсия шаг за шагом показывает систему слушателям. Это обычный файл с расширением .tour.',
  },
  create: { en: 'New tour', ru: 'Новая экскурсия' },
  edit: { en: 'Edit the tour', ru: 'Изменить экскурсию' },
  present: { en: 'Present', ru: 'Показать' },
  presentCommand: { en: 'Present the tour', ru: 'Показать экскурсию' },
  resume: { en: 'Go on from step {n}', ru: 'Продолжить с шага {n}' },
  stepOf: { en: 'Step {n} of {total}', ru: 'Шаг {n} из {total}' },
  presentation: { en: 'Presentation', ru: 'Показ' },
  back: { en: 'Back', ru: 'Назад' },
  next: { en: 'Next', ru: 'Далее' },
  finish: { en: 'Finish', ru: 'Завершить' },
  restart: { en: 'Restart from a clean state', ru: 'Начать заново с чистого состояния' },
  leave: { en: 'Leave the presentation', ru: 'Выйти из показа' },
  fullScreen: { en: 'Full screen', ru: 'Во весь экран' },
  language: { en: 'Language', ru: 'Язык' },
  cleanTitle: { en: 'Start from a clean state?', ru: 'Начать с чистого состояния?' },
  cleanText: {
    en: 'Actions have been performed in this system, so the tour may show other results than it tells of. A reset takes memory back to the sources, and keeps the present state as a snapshot.',
    ru: 'В этой системе уже выполнялись действия, и результаты могут разойтись с текстом экскурсии. Сброс вернёт память к исходным текстам, а нынешнее состояние сохранит как снимок.',
  },
  asItIs: { en: 'Start as it is', ru: 'Начать как есть' },
  resetAndStart: { en: 'Reset and start', ru: 'Сбросить и начать' },
  ahead: { en: 'Memory is as step {n} left it.', ru: 'Память уже изменена шагом {n}.' },
  replay: { en: 'Replay up to here', ru: 'Повторить до этого шага' },
  backToStep: { en: 'Back to the step', ru: 'Вернуться к шагу' },
  openInEditor: { en: 'Open in the editor', ru: 'Открыть в редакторе' },
  actions: { en: 'Actions', ru: 'Действия' },
  moreActions: { en: '{n} more', ru: 'ещё {n}' },
  working: { en: 'Working…', ru: 'Выполняется…' },
  noResult: { en: 'The action gave no result.', ru: 'Действие не дало результата.' },
  noMatches: { en: 'Nothing matches.', ru: 'Ничего не найдено.' },
  firstMatches: { en: 'The first {n} of {total}.', ru: 'Первые {n} из {total}.' },
  refused: { en: '{file}, step at line {line}: {message}', ru: '{file}, шаг в строке {line}: {message}' },
  template: {
    en: `title: My tour

---
title: Welcome
text: A line "---" begins a step. Save this file, and press Present.

---
title: Knowledge
text: A step can \`show\` an element, \`open\` a file, ask a \`query\` or \`run\` an action.
show: action_initiated
as: scn
`,
    ru: `title: Моя экскурсия

---
title: Добро пожаловать
text: Строка «---» начинает шаг. Сохраните файл и нажмите «Показать».

---
title: Знания
text: Шаг может показать элемент (\`show\`), открыть файл (\`open\`), задать запрос (\`query\`)
  или выполнить действие (\`run\`).
show: action_initiated
as: scn
`,
  },
});
