import type { Localized } from '../diagnostic.ts';

const DESCRIPTIONS = {
  connectors: {
    en: 'Connectors left out, because the format cannot spell them or one of their ends',
    ru: 'Пропущено коннекторов, которые (или концы которых) нельзя записать в этом формате',
  },
  constancy: {
    en: 'Nodes of unstated constancy, written as constants',
    ru: 'Узлов без указанной константности, записанных как константы',
  },
  formats: {
    en: 'Links that keep their content but get another binary_* class',
    ru: 'Ссылок, которые сохранят содержимое, но получат другой класс binary_*',
  },
  contents: {
    en: 'Links whose content is not in the text; export to a folder to keep it in files',
    ru: 'Ссылок, содержимое которых не попало в текст; чтобы сохранить его в файлах, экспортируйте в папку',
  },
  copies: {
    en: 'Nameless elements from outside the export, written as copies because exported connectors touch them',
    ru: 'Безымянных элементов вне экспорта, записанных как копии, потому что к ним ведут экспортируемые коннекторы',
  },
} satisfies Record<string, Localized>;

/** How many elements an export could not write as they are, by reason. */
export type Omissions = Record<keyof typeof DESCRIPTIONS, number>;

export const noOmissions = (): Omissions => ({
  connectors: 0,
  constancy: 0,
  formats: 0,
  contents: 0,
  copies: 0,
});

/** One warning for each reason that occurred. */
export function describeOmissions(omissions: Omissions): Localized[] {
  return Object.entries(DESCRIPTIONS).flatMap(([reason, { en, ru }]) => {
    const count = omissions[reason as keyof Omissions];
    return count === 0 ? [] : [{ en: `${en}: ${count}.`, ru: `${ru}: ${count}.` }];
  });
}
