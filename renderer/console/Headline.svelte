<!-- What became of an action, in a sentence. Its children stand at the end of the line. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ActionStatus } from '../../main/workbench/api/actions.ts';
  import StatusIcon from './StatusIcon.svelte';

  interface Props {
    status: ActionStatus;
    text: string;
    note?: string;
    children?: Snippet;
  }

  let { status, text, note, children }: Props = $props();
</script>

<div class="headline">
  <span class="icon"><StatusIcon {status} /></span>
  <p class="grow" role="status">
    {text}
    {#if note}<span class="note small muted">{note}</span>{/if}
  </p>
  {@render children?.()}
</div>

<style>
  .headline {
    display: flex;
    flex: none;
    align-items: start;
    gap: 6px;
    padding: 4px 6px 0 var(--gutter);
  }

  .icon {
    display: flex;
    margin-top: 6px;
  }

  .note {
    margin-left: 8px;
  }

  p {
    padding: 4px 0;
    overflow-wrap: anywhere;
  }
</style>
