<!-- A part of the view that folds, and remembers whether it is open. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack, type Snippet } from 'svelte';
  import { formatNumber, remembered } from '../shell/index.ts';
  import { Badge } from '../ui/index.ts';

  let {
    id,
    title,
    count = 0,
    children,
  }: { id: string; title: string; count?: number; children: Snippet } = $props();

  const isOpen = remembered(`server.${untrack(() => id)}.open`, true);
</script>

<details bind:open={isOpen.value}>
  <summary>
    <ChevronRight size={14} />
    <span class="caption truncate">{title}</span>
    {#if count > 0}<Badge>{formatNumber(count)}</Badge>{/if}
  </summary>
  {#if isOpen.value}<div>{@render children()}</div>{/if}
</details>

<style>
  details {
    border-top: 1px solid var(--border);
  }

  summary {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 28px;
    padding: 0 var(--gutter) 0 8px;
    color: var(--text-muted);
    cursor: pointer;
  }

  summary:hover {
    background: var(--hover);
  }

  details[open] > summary > :global(svg) {
    rotate: 90deg;
  }

  div {
    padding: 2px var(--gutter) 12px;
  }
</style>
