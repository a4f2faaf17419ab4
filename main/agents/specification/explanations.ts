// Why a condition passed or failed, in words.
import type { ScType } from '../../memory/sc-type.ts';
import type { Localized } from '../../scs/diagnostic.ts';
import { spellConnector } from '../../scs/vocabulary.ts';
import type { Obstacle } from './finding.ts';

export const obstacles = {
  'never-raised': (eventClass) => ({
    en: `The event '${eventClass}' is never raised.`,
    ru: `Событие «${eventClass}» никогда не возникает.`,
  }),
  empty: () => ({
    en: 'The initiation condition has no connector, and an empty one never matches.',
    ru: 'В условии инициирования нет коннекторов, а пустое условие не выполняется никогда.',
  }),
  'not-a-link': (_, element) => ({
    en: `'${element}' is not a link, so it has no content that could change.`,
    ru: `«${element}» не является ссылкой, и у него нет содержимого, которое могло бы измениться.`,
  }),
  'none-leaves': (_, element) => ({
    en: `The initiation condition needs one variable arc that leaves '${element}', such as '${element} _-> .._x'.`,
    ru: `В условии инициирования нужна одна переменная дуга, выходящая из «${element}», например «${element} _-> .._x».`,
  }),
  'none-enters': (_, element) => ({
    en: `The initiation condition needs one variable arc that enters '${element}', such as '.._x _-> ${element}'.`,
    ru: `В условии инициирования нужна одна переменная дуга, входящая в «${element}», например «.._x _-> ${element}».`,
  }),
  'none-touches': (_, element) => ({
    en: `The initiation condition needs one variable connector at '${element}', such as '${element} _<=> .._x'.`,
    ru: `В условии инициирования нужен один переменный коннектор при «${element}», например «${element} _<=> .._x».`,
  }),
  several: (_, element) => ({
    en: `The initiation condition has several variable connectors at '${element}'. Only one may stand for the event's.`,
    ru: `В условии инициирования несколько переменных коннекторов при «${element}», а коннектор события может обозначать только один.`,
  }),
  'arc-for-edge': (eventClass) => ({
    en: `'${eventClass}' is raised for edges, but the initiation condition expects an arc.`,
    ru: `«${eventClass}» возникает для рёбер, а условие инициирования ждёт дугу.`,
  }),
  'edge-for-arc': (eventClass) => ({
    en: `'${eventClass}' is raised for arcs, but the initiation condition expects an edge.`,
    ru: `«${eventClass}» возникает для дуг, а условие инициирования ждёт ребро.`,
  }),
} satisfies Record<Obstacle, (eventClass: string, subscriptionElement: string) => Localized>;

export const explanations = {
  matched: { en: 'Every triple of the condition has a match.', ru: 'Все тройки условия найдены.' },
  emptyResultCondition: {
    en: 'The result condition is empty, so any result meets it.',
    ru: 'Условие результата пусто, ему отвечает любой результат.',
  },
  noMatch: (triple: string): Localized => ({
    en: `The initiation condition has no match for '${triple}'.`,
    ru: `Не найдена тройка условия инициирования «${triple}».`,
  }),
  noMatchInResult: (triple: string): Localized => ({
    en: `The result has no match for '${triple}'.`,
    ru: `В результате не найдена тройка «${triple}».`,
  }),
  notInResult: (constant: string): Localized => ({
    en: `The result does not hold '${constant}'. It must hold the constants of the result condition too.`,
    ru: `В результате нет «${constant}». Он должен содержать и константы условия результата.`,
  }),
  otherConnectorType: (triple: string, type: ScType): Localized => ({
    en: `The event's connector is '${spellConnector(type) ?? type}', which does not fit ${triple}.`,
    ru: `Коннектор события — «${spellConnector(type) ?? type}», и он не подходит к ${triple}.`,
  }),
  notEvaluated: (reason: string): Localized => ({
    en: `The condition could not be checked. ${reason}`,
    ru: `Условие не удалось проверить. ${reason}`,
  }),
};

export const steps = {
  loads: { en: 'The specification loads.', ru: 'Спецификация загружается.' },
  notLoaded: (agent: string): Localized => ({
    en: `The agent '${agent}' is not loaded.`,
    ru: `Агент «${agent}» не загружен.`,
  }),
  raised: (eventClass: string, element: string): Localized => ({
    en: `'${eventClass}' is raised on '${element}'.`,
    ru: `На «${element}» возникает событие «${eventClass}».`,
  }),
  notRaised: (eventClass: string, element: string): Localized => ({
    en: `The sample has no connector that raises '${eventClass}' on '${element}'.`,
    ru: `В примере нет коннектора, который вызвал бы событие «${eventClass}» на «${element}».`,
  }),
  active: (actionClass: string): Localized => ({
    en: `'${actionClass}' is not deactivated.`,
    ru: `Класс «${actionClass}» не деактивирован.`,
  }),
  deactivated: (actionClass: string): Localized => ({
    en: `'${actionClass}' is in action_deactivated.`,
    ru: `Класс «${actionClass}» принадлежит action_deactivated.`,
  }),
  matched: { en: 'matched', ru: 'найдена' },
  unmatched: { en: 'no match', ru: 'не найдена' },
  notTried: { en: 'not tried', ru: 'не проверялась' },
};
