import { isConnector, ScType } from '../memory/sc-type.ts';
import type { Localized } from './diagnostic.ts';
import { CONSTANCY, spellConnector } from './vocabulary.ts';

const KINDS = new Map<number, [en: string, ru: string]>([
  [ScType.Node, ['node', 'узел']],
  [ScType.NodeLink, ['link', 'ссылка']],
  [ScType.NodeLinkClass, ['link class', 'класс ссылок']],
  [ScType.NodeTuple, ['tuple', 'связка']],
  [ScType.NodeStructure, ['structure', 'структура']],
  [ScType.NodeRole, ['role relation', 'ролевое отношение']],
  [ScType.NodeNonRole, ['non-role relation', 'неролевое отношение']],
  [ScType.NodeClass, ['class', 'класс']],
  [ScType.NodeSuperclass, ['superclass', 'суперкласс']],
  [ScType.NodeMaterial, ['material node', 'материальный узел']],
]);

/** An sc-type as it is called in messages. */
export function nameOfType(type: number): Localized {
  if (isConnector(type)) {
    const spelling = spellConnector(type) ?? type;
    return { en: `a connector '${spelling}'`, ru: `коннектор «${spelling}»` };
  }
  const [en, ru] = KINDS.get(type & ~CONSTANCY) ?? [`node of type ${type}`, `узел типа ${type}`];
  return type & ScType.Var ? { en: `a variable ${en}`, ru: `${ru} (переменная)` } : { en: `a ${en}`, ru };
}
