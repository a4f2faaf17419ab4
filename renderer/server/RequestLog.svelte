<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Pause from '@lucide/svelte/icons/pause';
  import X from '@lucide/svelte/icons/x';
  import type { RequestSummary } from '../../main/workbench/api/server.ts';
  import { app, formatTime, live, request } from '../shell/index.ts';
  import { EmptyState, IconButton, ToneIcon, VirtualList } from '../ui/index.ts';
  import { t } from './messages.ts';

  const log = live(() => request('server.log'), 'server.activity');

  let paused: RequestSummary[] | undefined = $state.raw();
  let onlyErrors = $state(false);
  let active = $state(-1);

  const entries = $derived((paused ?? log.value ?? []).filter(({ error }) => !onlyErrors || error).reverse());
  const selected: RequestSummary | undefined = $derived(entries[active]);

  // New rows come in at the top, so the log stands still while one of them is being read.
  $effect.pre(() => {
    if (active >= 0) paused ??= log.value;
  });

  function resume(): void {
    active = -1;
    paused = undefined;
  }

  function toggleErrors(): void {
    active = -1;
    onlyErrors = !onlyErrors;
  }

  function durationOf({ durationMs }: RequestSummary): string {
    const digits = durationMs < 10 ? 2 : 0;
    const time = durationMs.toLocaleString(app.language, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    return t('milliseconds', { time });
  }
</script>

<div class="heading">
  <h3 class="caption truncate grow">{t('requests')}</h3>
  <IconButton icon={CircleX} label={t('onlyErrors')} pressed={onlyErrors} onclick={toggleErrors} />
  <IconButton
    icon={Pause}
    label={t('pause')}
    pressed={paused !== undefined}
    onclick={() => (paused ? resume() : (paused = log.value))}
  />
</div>
{#if entries.length === 0}
  <EmptyState text={t(onlyErrors ? 'noErrors' : 'noRequests')} />
{:else}
  <VirtualList
    items={entries}
    label={t('requests')}
    bind:active
    onkeydown={({ key }) => key === 'Escape' && resume()}
  >
    {#snippet row(entry)}
      <span class="entry small" title={entry.error}>
        <span class="muted">{formatTime(entry.time)}</span>
        <span class="truncate grow" class:error={entry.error}>{entry.type}</span>
        {#if entry.error}
          <ToneIcon tone="error" size={12} /><span class="visually-hidden">{entry.error}</span>
        {/if}
        <span class="muted">{durationOf(entry)}</span>
      </span>
    {/snippet}
  </VirtualList>
{/if}
{#if selected}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="small" tabindex="0" aria-label={t('details')}>
    <header>
      <span class="truncate grow">
        {selected.client > 0 ? t('client', { id: String(selected.client) }) : selected.type}
        <span class="muted">· {formatTime(selected.time)} · {durationOf(selected)}</span>
      </span>
      <IconButton icon={X} label={t('close')} onclick={resume} />
    </header>
    {#if selected.error}<p class="error">{selected.error}</p>{/if}
    <code class="muted">{selected.excerpt}</code>
  </section>
{/if}

<style>
  .heading {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 30px;
    padding: 0 6px 0 var(--gutter);
    border-top: 1px solid var(--border);
  }

  .entry {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    min-width: 0;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .error {
    color: var(--error);
  }

  section {
    flex: none;
    max-height: 22%;
    padding: 2px 6px 8px var(--gutter);
    overflow-y: auto;
    overflow-wrap: anywhere;
    border-top: 1px solid var(--border);
  }

  header {
    display: flex;
    align-items: center;
  }

  section p {
    margin-bottom: 4px;
    white-space: pre-wrap;
  }

  code {
    font-size: var(--text-tiny);
  }
</style>
