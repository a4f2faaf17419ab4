<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, onclick, children }: { title?: string; onclick?(event: MouseEvent): void; children: Snippet } =
    $props();
</script>

{#if onclick}
  <button type="button" class="item" {title} {onclick}>{@render children()}</button>
{:else}
  <span class="item" {title}>{@render children()}</span>
{/if}

<style>
  .item {
    display: flex;
    align-items: center;
    gap: 5px;
    min-width: 0;
    height: 100%;
    padding: 0 8px;
    white-space: nowrap;
  }

  button:hover {
    background: var(--hover);
    color: var(--text);
  }
</style>
