<!-- A strip across a view that says something is amiss. Its children are the buttons that mend it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';
  import ToneIcon from './ToneIcon.svelte';

  let { tone = 'accent', text, children }: { tone?: Tone; text: string; children?: Snippet } = $props();
</script>

<div role={tone === 'error' ? 'alert' : 'status'} style:background="var(--{tone}-soft)">
  <ToneIcon {tone} />
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    min-height: var(--bar-height);
    padding: 4px var(--gutter);
    border-bottom: 1px solid var(--border);
  }

  p {
    flex: 1 1 160px;
    overflow-wrap: anywhere;
  }
</style>
