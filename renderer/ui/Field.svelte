<!-- A label above one plain input, select or textarea. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hint, error, children }: { label: string; hint?: string; error?: string; children: Snippet } =
    $props();
</script>

<div>
  <label><span>{label}</span>{@render children()}</label>
  {#if error}
    <p class="small error" role="alert">{error}</p>
  {:else if hint}
    <p class="small muted">{hint}</p>
  {/if}
</div>

<style>
  div,
  label {
    display: flex;
    flex-direction: column;
    gap: 4px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  span {
    font-size: var(--text-small);
    font-weight: 500;
  }

  .error {
    color: var(--error);
  }
</style>
