<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import History from '@lucide/svelte/icons/history';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { SnapshotInfo } from '../../main/workbench/api/snapshots.ts';
  import { app, errorText, live, request } from '../shell/index.ts';
  import { Button, EmptyState, IconButton, Notice, ViewHeader } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { deleteSnapshot, resetMemory, restoreSnapshot, saveSnapshot, titleOf } from './operations.ts';

  const snapshots = live(() => request('snapshots.list'), 'snapshots.changed');
  const namedFirst = $derived(snapshots.value?.toSorted((a, b) => Number(a.automatic) - Number(b.automatic)));
  const dates = $derived(new Intl.DateTimeFormat(app.language, { dateStyle: 'medium', timeStyle: 'medium' }));

  const sizeOf = ({ bytes }: SnapshotInfo): string => t('size', { n: Math.ceil(bytes / 100_000) / 10 });
</script>

<ViewHeader title={t('snapshots')}>
  <IconButton icon={Plus} label={t('saveCommand')} onclick={saveSnapshot} />
  <IconButton icon={Eraser} label={t('resetCommand')} onclick={resetMemory} />
</ViewHeader>
{#if snapshots.error}
  <Notice tone="error" text={errorText(snapshots.error)} />
{:else if namedFirst?.length === 0}
  <EmptyState icon={History} text={t('none')}>
    <Button onclick={saveSnapshot}>{t('saveCommand')}</Button>
  </EmptyState>
{:else if namedFirst}
  <ul class="scroll" aria-label={t('snapshots')}>
    {#each namedFirst as snapshot (snapshot.name)}
      <li>
        <div class="grow" title="{snapshot.name}, {sizeOf(snapshot)}">
          <div class="truncate" class:muted={snapshot.automatic}>{titleOf(snapshot)}</div>
          <div class="truncate muted small">{dates.format(snapshot.savedAt)}</div>
        </div>
        <IconButton icon={Undo} label={t('restore')} onclick={() => restoreSnapshot(snapshot)} />
        <IconButton icon={Trash} label={t('delete')} onclick={() => deleteSnapshot(snapshot)} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 4px 6px 4px var(--gutter);
  }

  li:hover {
    background: var(--hover);
  }
</style>
