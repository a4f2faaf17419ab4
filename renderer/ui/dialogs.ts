import { mount, unmount, type Component, type ComponentProps } from 'svelte';
import AskDialog from './AskDialog.svelte';
import TextDialog from './TextDialog.svelte';

type Closable<Answer> = { close(answer?: Answer): void };

/** Mounts a component until it calls its `close` prop, and resolves with what it passed. */
export function showDialog<Answer, Props extends object>(
  component: Component<Props & Closable<Answer>>,
  props: Omit<Props, 'close'>,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    let isOpen = true;
    const close = (answer?: Answer): void => {
      if (isOpen) void unmount(dialog).then(() => resolve(answer));
      isOpen = false;
    };
    const dialog = mount(component, { target: document.body, props: { ...(props as Props), close } });
  });
}

/** Resolves with the id of the chosen button, or `undefined` if cancelled. The last is the main one. */
export function ask<Id extends string>(question: {
  title: string;
  text?: string;
  choices: { id: Id; label: string; danger?: boolean }[];
}): Promise<Id | undefined> {
  return showDialog(AskDialog, question) as Promise<Id | undefined>;
}

/** Resolves with the accepted text, or `undefined` if cancelled. */
export function askText(
  question: Omit<ComponentProps<typeof TextDialog>, 'close'>,
): Promise<string | undefined> {
  return showDialog(TextDialog, question) as Promise<string | undefined>;
}
