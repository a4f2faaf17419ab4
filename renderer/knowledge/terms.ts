// How an element is called and coloured in lists, articles and menus.
import { hasType, isConnector, isVariable, ScType, typeName } from '../../main/memory/sc-type.ts';
import { nameOfType } from '../../main/scs/type-names.ts';
import {
  labelByAddress,
  type Content,
  type ElementRef,
  type Term,
} from '../../main/workbench/api/knowledge.ts';
import { markerOf } from '../scn/markers.ts';
import { local } from '../shell/index.ts';
import { t } from './messages.ts';

export const UNNAMED = '…';

export function describeContent({ kind, text, size }: Content): string {
  if (kind === 'image') return t('picture');
  return kind === 'binary' ? t('bytes', { n: size }) : text;
}

/** One line of plain text. */
export function titleOf({ id, name, content, ends, type }: Term): string {
  if (name !== undefined) return name;
  if (content) return `[${describeContent(content).slice(0, 200)}]`;
  if (ends) return `(${titleOf(ends[0])} ${markerOf(type, false)} ${titleOf(ends[1])})`;
  return isVariable(type) ? labelByAddress({ id, type }) : UNNAMED;
}

export function describeType(type: ScType): string {
  return isConnector(type) ? typeName(type) : local(nameOfType(type)).replace(/^an? /, '');
}

export const isTerm = (term: Term, element: ElementRef | undefined): boolean =>
  element !== undefined && (term.id === element || term.identifier === element);

export function colourOf(type: ScType): string | undefined {
  if (isConnector(type)) return undefined;
  if (isVariable(type)) return 'var(--sc-variable)';
  if (hasType(type, ScType.NodeNonRole)) return 'var(--sc-relation)';
  if (hasType(type, ScType.NodeRole)) return 'var(--sc-role)';
  return hasType(type, ScType.NodeClass) ? 'var(--sc-class)' : undefined;
}
