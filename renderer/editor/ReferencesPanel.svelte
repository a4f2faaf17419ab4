<script lang="ts">
  import { baseName, folderOf, openFile } from '../shell/index.ts';
  import { EmptyState, VirtualList } from '../ui/index.ts';
  import { lastSearch } from './editors.svelte.ts';
  import { t } from './messages.ts';

  const found = $derived(lastSearch.references);
  const fileCount = $derived(new Set(found?.places.map(({ file }) => file)).size);
</script>

{#if found}
  <p class="toolbar small">
    <b class="mono">{found.name}</b>
    <span class="muted">
      {t('referenceCount', { n: found.places.length, files: fileCount })}{#if found.moreFiles > 0};
        {t('moreFiles', { n: found.moreFiles })}{/if}
    </span>
  </p>
  <VirtualList
    items={found.places}
    label={t('references')}
    onactivate={(place) => openFile(place.file, place, { preview: true })}
  >
    {#snippet row({ file, line, before, after })}
      <span class="place truncate" title={file}>
        {baseName(file)}<span class="muted">:{line}</span>
        <span class="muted small">{folderOf(file)}</span>
      </span>
      <span class="line mono truncate grow">{before}<mark>{found.name}</mark>{after}</span>
    {/snippet}
  </VirtualList>
{:else}
  <EmptyState text={t('noReferences')} />
{/if}

<style>
  .place {
    flex: none;
    width: 38%;
  }

  .line {
    white-space: pre;
  }
</style>
