<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import { errorText, type TabProps } from '../shell/index.ts';
  import { Button, EmptyState, Notice } from '../ui/index.ts';
  import { documentOf } from './documents.svelte.ts';
  import { t } from './messages.ts';
  import Comparison from './monaco/Comparison.svelte';
  import FileEditor from './monaco/FileEditor.svelte';

  let { data, visible, reveal }: TabProps<{ file: string }> = $props();

  const document = $derived(documentOf(data.file));
  const hasConflict = $derived(document.conflictingText !== undefined);
  let wantsComparison = $state(false);
  const isComparing = $derived(hasConflict && wantsComparison);

  $effect(() => {
    if (!hasConflict) wantsComparison = false;
  });
</script>

{#if hasConflict}
  <Notice tone="warning" text={t('changedOnDisk')}>
    <Button onclick={() => (wantsComparison = !wantsComparison)}>
      {t(isComparing ? 'stopComparing' : 'compare')}
    </Button>
    <Button onclick={() => document.revert()}>{t('takeDisk')}</Button>
    <Button onclick={() => document.save({ overwrite: true })}>{t('overwrite')}</Button>
  </Notice>
{:else if document.isDeleted}
  <Notice tone="warning" text={t('deletedOnDisk')}>
    <Button onclick={() => document.save()}>{t('saveAgain')}</Button>
  </Notice>
{/if}

{#if document.isLoaded}
  {#key document.file}
    {#if isComparing}<Comparison {document} />{/if}
    <FileEditor {document} visible={visible && !isComparing} {reveal} />
  {/key}
{:else if document.error}
  <EmptyState icon={FileX} text={errorText(document.error)}>
    <Button onclick={() => document.refresh()}>{t('tryAgain')}</Button>
  </EmptyState>
{/if}
