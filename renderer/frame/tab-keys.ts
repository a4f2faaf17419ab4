import { stepByKey } from '../shell/keys.ts';

/** Moves the focus along a `tablist` with the arrow keys. Returns the index that it went to. */
export function moveAlongTabs(event: KeyboardEvent): number | undefined {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('[role=tab]')];
  const next = stepByKey(event.key, items.indexOf(event.target as HTMLElement), items.length);
  if (next === undefined) return undefined;
  event.preventDefault();
  items[next].focus();
  return next;
}
