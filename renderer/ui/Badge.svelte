<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';

  let { tone, children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span style:color={tone && `var(--${tone})`} style:background={tone && `var(--${tone}-soft)`}>
  {@render children()}
</span>

<style>
  span {
    flex: none;
    padding: 0 6px;
    border-radius: 8px;
    background: var(--selected-idle);
    color: var(--text-muted);
    font-size: var(--text-tiny);
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    line-height: 16px;
    white-space: nowrap;
  }
</style>
