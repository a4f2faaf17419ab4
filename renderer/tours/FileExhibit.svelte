<!-- An excerpt of a text in large type, or a drawing or a picture as its own tab would show it. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Exhibit } from '../../main/workbench/api/tours.ts';
  import { languageOf } from '../editor/file-types.ts';
  import { openFile } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import { IconButton } from '../ui/index.ts';
  import Code from './Code.svelte';
  import { t } from './messages.ts';

  let { exhibit }: { exhibit: Exhibit & { kind: 'file' } } = $props();
  const { file, excerpt } = $derived(exhibit);
  const viewer = $derived(registry.tabKinds.find((kind) => (kind.opensFile?.(file) ?? 0) > 1));
</script>

{#if excerpt}
  <div class="name">
    <span class="muted truncate grow">{file}</span>
    <IconButton
      icon={Pencil}
      label={t('openInEditor')}
      onclick={() => openFile(file, { line: excerpt.line, column: 1 })}
    />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" role="region" aria-label={file} tabindex="0">
    <Code text={excerpt.text} language={languageOf(file)} />
  </div>
{:else if viewer}
  {#await viewer.load() then { default: Viewer }}
    <Viewer data={{ file }} visible reveal={{ focus: false }} update={() => {}} />
  {/await}
{/if}

<style>
  .name {
    display: flex;
    align-items: center;
    padding: 0.3em 0.5em 0.3em 1.25em;
    border-bottom: 1px solid var(--border);
  }

  .scroll {
    padding: 0.9em 1.25em;
  }
</style>
