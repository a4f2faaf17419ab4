import { hasType, isEdge, ScType } from '../memory/sc-type.ts';
import type { Localized } from '../scs/diagnostic.ts';
import type { Language } from './answers.ts';

type Table = [mask: ScType, en: string, ru: string][];

const CONSTANCIES: Table = [
  [ScType.Const, 'constant', 'константная'],
  [ScType.Var, 'variable', 'переменная'],
];

const DURATIONS: Table = [
  [ScType.ActualTempArc, 'actual temporary', 'актуальная временная'],
  [ScType.InactualTempArc, 'inactual temporary', 'неактуальная временная'],
  [ScType.TempArc, 'temporary', 'временная'],
  [ScType.PermArc, 'permanent', 'постоянная'],
];

const SIGNS: Table = [
  [ScType.PosArc, 'positive', 'позитивная'],
  [ScType.NegArc, 'negative', 'негативная'],
  [ScType.FuzArc, 'fuzzy', 'нечёткая'],
];

const NOUNS: Table = [
  [ScType.MembershipArc, 'membership arc', 'дуга принадлежности'],
  [ScType.CommonArc, 'common arc', 'дуга общего вида'],
  [ScType.CommonEdge, 'common edge', 'ребро общего вида'],
];

/** `{from}` and `{to}` are the sides on which the source and the target are written. */
const MEANINGS: Table = [
  [
    ScType.PosArc,
    'The {to} element belongs to the {from} one.',
    'Элемент {to} принадлежит множеству {from}.',
  ],
  [
    ScType.NegArc,
    'The {to} element does not belong to the {from} one.',
    'Элемент {to} не принадлежит множеству {from}.',
  ],
  [
    ScType.MembershipArc,
    'Whether the {to} element belongs to the {from} one is left open.',
    'Принадлежит ли элемент {to} множеству {from}, не уточняется.',
  ],
  [
    ScType.CommonArc,
    'An ordered pair, from the {from} element to the {to} one. The relation before the colon says what it means.',
    'Упорядоченная пара: от элемента {from} к элементу {to}. Её смысл задаёт отношение перед двоеточием.',
  ],
  [
    ScType.CommonEdge,
    'A pair with no direction. The relation before the colon says what it means.',
    'Пара без направления. Её смысл задаёт отношение перед двоеточием.',
  ],
];

const TIMES: Table = [
  [ScType.ActualTempArc, 'That holds now, and may end.', 'Это верно сейчас, но может измениться.'],
  [ScType.InactualTempArc, 'That holds at another time, not now.', 'Это верно в другое время, но не сейчас.'],
  [ScType.TempArc, 'That holds for a time only.', 'Это верно лишь некоторое время.'],
];

const VARIABLES: Table = [
  [ScType.Var, 'In a template it stands for a connector to find.', 'В шаблоне обозначает искомый коннектор.'],
];

const SIDES: Localized[] = [
  { en: 'left', ru: 'слева' },
  { en: 'right', ru: 'справа' },
];

function phrase(tables: Table[], type: ScType, language: Language): string {
  const rows = tables.map((table) => table.find(([mask]) => hasType(type, mask)));
  return rows.flatMap((row) => row?.[language === 'en' ? 1 : 2] ?? []).join(' ');
}

export function connectorName(type: ScType, language: Language): string {
  const name = phrase([CONSTANCIES, DURATIONS, SIGNS, NOUNS], type, language);
  // The Russian adjectives are given for an arc, which is feminine; an edge is neuter.
  return isEdge(type) ? name.replace('ая ', 'ое ') : name;
}

export function connectorMeaning(type: ScType, backward: boolean, language: Language): string {
  const [from, to] = backward ? SIDES.toReversed() : SIDES;
  return phrase([MEANINGS, TIMES, VARIABLES], type, language)
    .replace('{from}', from[language])
    .replace('{to}', to[language]);
}
