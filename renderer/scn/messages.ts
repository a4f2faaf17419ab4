import { messages } from '../shell/index.ts';

export const t = messages({
  more: { en: '{n} more', ru: 'ещё {n}' },
  wholeText: { en: 'Show the whole text', ru: 'Показать весь текст' },
  asPicture: { en: 'Show this structure as SCg', ru: 'Показать эту структуру в SCg' },
  structure: { en: 'Structure', ru: 'Структура' },
  showLink: { en: 'Show this link', ru: 'Показать эту ссылку' },
  showConnector: { en: 'Show this connector', ru: 'Показать этот коннектор' },
  missing: { en: 'No element is named {name}', ru: 'Элемента с именем {name} нет' },
  outsidePicture: { en: 'picture not loaded', ru: 'изображение не загружено' },
  copyAddress: { en: 'Copy the address {address}', ru: 'Копировать адрес {address}' },
});
