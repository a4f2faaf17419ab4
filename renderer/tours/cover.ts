/** Takes the focus, and keeps the keyboard and screen readers out of what lies underneath, until it is gone. */
export function coverSiblings(element: HTMLElement): () => void {
  const previous = document.activeElement as HTMLElement | null;
  const siblings = [...element.parentElement!.children] as HTMLElement[];
  const covered = siblings.filter((sibling) => sibling !== element && !sibling.inert);
  for (const sibling of covered) sibling.inert = true;
  element.focus();
  return () => {
    for (const sibling of covered) sibling.inert = false;
    previous?.focus();
  };
}
