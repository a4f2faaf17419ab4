<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import { t } from './messages.ts';
  import { toasts, type Toast } from './toast-list.svelte.ts';
  import ToneIcon from './ToneIcon.svelte';

  async function act(toast: Toast): Promise<void> {
    toasts.dismiss(toast);
    await toast.action?.run();
  }
</script>

<section aria-label={t('notifications')} aria-live="polite">
  {#each toasts.shown as toast (toast)}
    <div class="floating">
      <ToneIcon tone={toast.tone ?? 'accent'} size={16} />
      <p class="grow">{toast.text}</p>
      {#if toast.action}<Button onclick={() => act(toast)}>{toast.action.label}</Button>{/if}
      <IconButton icon={X} label={t('dismiss')} onclick={() => toasts.dismiss(toast)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: 14px;
    bottom: 36px;
    z-index: 100;
    display: flex;
    flex-direction: column;
    align-items: flex-end;
    gap: 8px;
    pointer-events: none;
  }

  div {
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: 480px;
    padding: 8px 8px 8px 12px;
    overflow-wrap: anywhere;
    white-space: pre-line;
    pointer-events: auto;
  }
</style>
