<script lang="ts">
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';

  interface Props {
    title: string;
    text?: string;
    choices: { id: string; label: string; danger?: boolean }[];
    close(id?: string): void;
  }

  let { title, text, choices, close }: Props = $props();
</script>

<Dialog {title} oncancel={close} onsubmit={() => close(choices.at(-1)?.id)}>
  {#if text}<p>{text}</p>{/if}
  {#snippet buttons()}
    {#each choices as { id, label, danger }, index (id)}
      {#if index === choices.length - 1 && !danger}
        <Button type="submit" variant="primary">{label}</Button>
      {:else}
        <Button variant={danger ? 'danger' : 'default'} onclick={() => close(id)}>{label}</Button>
      {/if}
    {/each}
  {/snippet}
</Dialog>
