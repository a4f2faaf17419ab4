import { messages } from '../shell/index.ts';

export const t = messages({
  elements: { en: '{n} {n|element|elements}', ru: '{n} {n|элемент|элемента|элементов}' },
  elementsHint: {
    en: 'Nodes, links and connectors in memory',
    ru: 'Узлы, ссылки и коннекторы в памяти',
  },
  building: { en: 'Building: {done} of {total}', ru: 'Сборка: {done} из {total}' },
});
