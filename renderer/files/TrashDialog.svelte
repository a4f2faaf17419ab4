<script lang="ts">
  import type { TrashEntry } from '../../main/workbench/api/files.ts';
  import { app, errorText } from '../shell/index.ts';
  import { Button, Dialog, VirtualList } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { restore } from './operations.ts';

  const ROW_HEIGHT = 26;
  const MOST_ROWS = 10;

  let { entries, close }: { entries: TrashEntry[]; close(): void } = $props();
  let active = $state(0);
  let error = $state('');
  const dates = new Intl.DateTimeFormat(app.language, { dateStyle: 'medium', timeStyle: 'short' });

  function submit(): void {
    restore(entries[active].id).then(close, (cause) => (error = errorText(cause)));
  }
</script>

<Dialog title={t('trash')} width={560} oncancel={close} onsubmit={submit}>
  <div style:height="{Math.min(entries.length, MOST_ROWS) * ROW_HEIGHT}px">
    <VirtualList
      bind:active
      items={entries}
      label={t('trash')}
      rowHeight={ROW_HEIGHT}
      onactivate={(_entry, event) => event.detail !== 1 && submit()}
    >
      {#snippet row(entry)}
        <span class="truncate truncate-start grow"><bdi>{entry.file}</bdi></span>
        <span class="muted small">{dates.format(entry.deletedAt)}</span>
      {/snippet}
    </VirtualList>
  </div>
  {#if error}<p class="small" role="alert">{error}</p>{/if}
  {#snippet buttons()}<Button type="submit" variant="primary">{t('restoreAction')}</Button>{/snippet}
</Dialog>

<style>
  div {
    display: flex;
    flex-direction: column;
    margin: 0 -12px;
  }

  p {
    color: var(--error);
  }
</style>
