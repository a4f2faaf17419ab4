// What can be done with any element, wherever it is shown.
import { hasType, ScType } from '../../main/memory/sc-type.ts';
import type { Place } from '../../main/scs/diagnostic.ts';
import type { ElementRef, Origins } from '../../main/workbench/api/knowledge.ts';
import { isDrawing } from '../editor/file-types.ts';
import { openFile, request } from '../shell/index.ts';
import { copyText, showMenu, toast, type MenuItem } from '../ui/index.ts';
import { browser, NOTATIONS, showKnowledge } from './browser.svelte.ts';
import { t } from './messages.ts';

export function describeOrigin({ kind, module = '' }: Origins): string {
  return t(kind === 'source' ? 'built-in' : kind, { module });
}

/** A drawing opens as a drawing, since a line of its XML tells a reader nothing. */
export function openPlace(place: Place): void {
  openFile(place.file, isDrawing(place.file) ? undefined : place);
}

export async function goToSource(element: ElementRef): Promise<void> {
  const origins = await request('knowledge.origins', { element });
  if (origins.places.length > 0) openPlace(origins.places[0]);
  else toast(describeOrigin(origins));
}

/** Selects the element and shows its menu, after the caller's own items. */
export async function showElementMenu(
  at: MouseEvent | Element,
  element: ElementRef,
  own: MenuItem[] = [],
): Promise<void> {
  if (at instanceof MouseEvent) at.preventDefault();
  const [term] = await request('knowledge.terms', { elements: [element], language: browser().language });
  if (!term) return own.length > 0 ? showMenu(at, own) : undefined;
  const { id, type, identifier, content } = term;
  browser().selected = id;
  const views = NOTATIONS.map(({ value, label }) => ({
    label: t('showAs', { notation: label }),
    run: () => showKnowledge({ element: id }, { notation: value }),
  }));
  if (hasType(type, ScType.NodeStructure))
    views.push({ label: t('showContents'), run: () => showKnowledge({ structure: id }) });
  const others: MenuItem[] = [{ label: t('source'), run: () => goToSource(id) }];
  if (identifier !== undefined) others.push({ label: t('copyIdentifier'), run: () => copyText(identifier) });
  if (content?.kind === 'text' || content?.kind === 'html')
    others.push({
      label: t('copyText'),
      run: async () => copyText(await request('knowledge.content', { link: id })),
    });
  await showMenu(at, own, views, others);
}
