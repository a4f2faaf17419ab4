<!-- A folded stack trace, in which each frame of the workspace's own files leads to its line. -->
<script lang="ts">
  import { openFile } from '../shell/index.ts';
  import { placeOfFrame } from './frames.ts';
  import { t } from './messages.ts';

  let { text }: { text: string } = $props();
</script>

<details>
  <summary class="small muted">{t('stack')}</summary>
  {#each text.split('\n') as frame, index (index)}
    {@const place = placeOfFrame(frame)}
    {#if place}
      <button type="button" class="link" onclick={() => openFile(place.file, place)}>
        <code>{frame}</code>
      </button>
    {:else}
      <pre>{frame}</pre>
    {/if}
  {/each}
</details>

<style>
  summary {
    padding: 3px 0;
    cursor: pointer;
  }

  pre,
  button {
    display: block;
    padding: 3px 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
