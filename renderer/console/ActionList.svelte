<script lang="ts">
  import { formatTime } from '../shell/index.ts';
  import { EmptyState, VirtualList } from '../ui/index.ts';
  import { actionConsole } from './action-console.svelte.ts';
  import { argumentsLine } from './action-line.ts';
  import { rowsOf } from './action-tree.ts';
  import { classOf, formatDuration } from './format.ts';
  import { t } from './messages.ts';
  import StatusIcon from './StatusIcon.svelte';

  /** Agents that wake each other make chains far deeper than the list is wide. */
  const DEEPEST_INDENT = 6;

  const actions = actionConsole();
  const rows = $derived(rowsOf(actions.actions.value ?? []));
  const active = $derived(rows.findIndex(({ summary }) => summary.action === actions.shownAction));
</script>

{#if actions.actions.value?.length === 0}
  <EmptyState text={t('noActions')} />
{:else}
  <VirtualList
    items={rows}
    role="tree"
    label={t('latest')}
    bind:active={() => active, (index) => rows[index] && actions.select(rows[index].summary.action)}
    rowAttributes={({ summary, depth }) => ({
      'aria-level': depth + 1,
      title: [t(summary.status), t(summary.origin), formatTime(summary.startedAt)].join(' · '),
    })}
    style="padding-block: 4px"
  >
    {#snippet row({ summary, depth })}
      <span class="status" style:margin-left="{Math.min(depth, DEEPEST_INDENT) * 12}px">
        <StatusIcon status={summary.status} />
      </span>
      <span class="mono truncate grow">
        {classOf(summary)}
        <span class="muted">{argumentsLine(actions.runOf(summary.action)?.request.arguments)}</span>
      </span>
      <span class="visually-hidden">{t(summary.status)}</span>
      {#if summary.origin === 'client'}<span class="note muted">{t('clientMark')}</span>{/if}
      {#if summary.durationMs !== undefined}
        <span class="note muted">{formatDuration(summary.durationMs)}</span>
      {/if}
    {/snippet}
  </VirtualList>
{/if}

<style>
  .status {
    display: flex;
  }

  .note {
    font-size: var(--text-tiny);
    font-variant-numeric: tabular-nums;
  }
</style>
