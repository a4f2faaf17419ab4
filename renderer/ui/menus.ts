import { showDialog } from './dialogs.ts';
import Menu from './Menu.svelte';

export interface MenuItem {
  label: string;
  keys?: string;
  checked?: boolean;
  disabled?: boolean;
  run(): unknown;
}

/** Shows a menu at the pointer, or below an element. Each inner list is a group between rules. */
export async function showMenu(at: MouseEvent | Element, ...groups: MenuItem[][]): Promise<void> {
  if (at instanceof MouseEvent) at.preventDefault();
  const anchor = at instanceof Element ? at.getBoundingClientRect() : new DOMRect(at.clientX, at.clientY);
  const chosen = await showDialog(Menu, { anchor, groups: groups.filter((group) => group.length > 0) });
  await (chosen as MenuItem | undefined)?.run();
}
