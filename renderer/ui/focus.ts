const FOCUS_CANDIDATES = [
  '[data-autofocus]',
  'input:enabled:not([type=radio], [type=checkbox]), textarea, [data-field], [role=tree], [role=listbox]',
  'button[type=submit]:enabled',
  'button:enabled, [tabindex="0"]',
];

/** Gives the focus to the likeliest thing inside `container`, or else to the container. */
export function focusInside(container: HTMLElement): void {
  const candidates = FOCUS_CANDIDATES.flatMap((selector) => [
    ...container.querySelectorAll<HTMLElement>(selector),
  ]);
  (candidates.find((candidate) => candidate.checkVisibility()) ?? container).focus();
}

/** An attachment that opens a dialog, and hands the focus back when it goes. */
export function showModal(dialog: HTMLDialogElement): () => void {
  const previous = document.activeElement as HTMLElement | null;
  dialog.showModal();
  focusInside(dialog);
  return () => {
    if (document.activeElement === document.body) previous?.focus();
  };
}
