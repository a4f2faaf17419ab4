<!-- A folded stack trace, in which each frame of the workspace's own files leads to its line. -->
<script lang="ts">
  import { fileIndex } from '../shell/file-index.ts';
  import { openFile } from '../shell/index.ts';
  import { t } from './messages.ts';

  const FRAME = /^\s*at (?:.*? \()?(.+?):(\d+):(\d+)\)?$/;

  let { text }: { text: string } = $props();
</script>

<details>
  <summary class="small muted">{t('stack')}</summary>
  {#each text.split('\n') as frame, index (index)}
    {@const [, file, line, column] = FRAME.exec(frame) ?? []}
    {#if file && fileIndex.value?.files.includes(file)}
      <button
        type="button"
        class="link mono"
        onclick={() => openFile(file, { line: Number(line), column: Number(column) })}
      >
        {frame}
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
