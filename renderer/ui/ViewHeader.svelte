<!-- The title of a side-bar view. Its children are the view's icon buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div>
  <h2 class="caption truncate grow">{title}</h2>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: var(--bar-height);
    padding: 0 6px 0 var(--gutter);
  }
</style>
