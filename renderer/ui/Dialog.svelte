<!-- A modal form, open while it is mounted. Enter submits, and Escape cancels. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { showModal } from './focus.ts';
  import { t } from './messages.ts';

  interface Props {
    title: string;
    width?: number;
    oncancel(): void;
    onsubmit?(): void;
    children: Snippet;
    /** Shown after Cancel. The main one is `<Button type="submit" variant="primary">`. */
    buttons?: Snippet;
  }

  let { title, width = 440, oncancel, onsubmit, children, buttons }: Props = $props();
  const titleId = $props.id();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog
  class="floating"
  aria-labelledby={titleId}
  style:width="{width}px"
  onclose={() => oncancel()}
  {@attach showModal}
>
  <form onsubmit={submit}>
    <h2 id={titleId}>{title}</h2>
    {@render children()}
    <div class="buttons">
      <Button onclick={() => oncancel()}>{t('cancel')}</Button>
      {@render buttons?.()}
    </div>
  </form>
</dialog>

<style>
  dialog {
    max-height: 80vh;
    margin-top: 13vh;
    padding: 18px 20px;
  }

  dialog::backdrop {
    background: var(--backdrop);
  }

  form {
    display: flex;
    flex-direction: column;
    gap: 12px;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: 15px;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    margin-top: 4px;
  }
</style>
