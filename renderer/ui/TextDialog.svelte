<script lang="ts">
  import { onMount } from 'svelte';
  import { errorText } from '../shell/messages.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Field from './Field.svelte';

  interface Props {
    title: string;
    label: string;
    /** The text of the main button. */
    action: string;
    value?: string;
    hint?: string;
    /** The part of `value` that is selected at first; by default all. */
    selection?: [number, number];
    /** Does the work. If it throws, the dialog shows why and stays open. */
    accept?(text: string): unknown;
    close(text?: string): void;
  }

  let { title, label, action, value = '', hint, selection, accept, close }: Props = $props();
  let input: HTMLInputElement;
  let error = $state('');
  let isBusy = $state(false);

  onMount(() => input.setSelectionRange(...(selection ?? [0, value.length])));

  async function submit(): Promise<void> {
    isBusy = true;
    try {
      await accept?.(value.trim());
      close(value.trim());
    } catch (cause) {
      error = errorText(cause);
      isBusy = false;
    }
  }
</script>

<Dialog {title} oncancel={close} onsubmit={submit}>
  <Field {label} {hint} {error}>
    <input
      bind:this={input}
      bind:value
      aria-invalid={error !== ''}
      spellcheck="false"
      oninput={() => (error = '')}
    />
  </Field>
  {#snippet buttons()}
    <Button type="submit" variant="primary" disabled={isBusy || value.trim() === ''}>{action}</Button>
  {/snippet}
</Dialog>
