<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from '../shell/contribution.ts';

  let { icon: Glyph, text, children }: { icon?: Icon; text: string; children?: Snippet } = $props();
</script>

<div class="muted">
  {#if Glyph}<Glyph size={22} />{/if}
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 10px;
    padding: 20px;
    text-align: center;
  }

  p {
    max-width: 46ch;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
</style>
