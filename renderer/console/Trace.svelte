<!-- All that is known of an action: its arguments, each agent that was considered, its log and what it started. -->
<script lang="ts">
  import type { ActionTrace } from '../../main/workbench/api/actions.ts';
  import { showKnowledge } from '../knowledge/index.ts';
  import { LEVEL_COLOURS } from '../log/level-colours.ts';
  import PlaceLink from '../log/PlaceLink.svelte';
  import { formatTime, local } from '../shell/index.ts';
  import { actionConsole } from './action-console.svelte.ts';
  import { classOf, formatDuration } from './format.ts';
  import { t } from './messages.ts';
  import StatusIcon from './StatusIcon.svelte';
  import TraceStep from './TraceStep.svelte';

  let { trace }: { trace: ActionTrace } = $props();
  const { parent, omitted } = $derived(trace);
  const concerned = $derived(trace.agents.filter(({ verdict }) => verdict !== 'another-class'));
  const others = $derived(trace.agents.filter(({ verdict }) => verdict === 'another-class'));
  /** A throw is logged too, but its step shows it already. */
  const lines = $derived(
    trace.log.filter(({ text }) => !concerned.some(({ error }) => error?.stack === text.en)),
  );
</script>

{#snippet reference(element: number, label: string)}
  <button type="button" class="link" onclick={() => showKnowledge({ element })}>{label}</button>
{/snippet}

<section class="small" aria-label={t('trace')}>
  <header>
    <h3 class="caption">{t('trace')}</h3>
    <span class="muted truncate">{t(trace.origin)} · {formatTime(trace.startedAt)}</span>
    {#if parent}
      <button type="button" class="link" onclick={() => actionConsole().select(parent)}>{t('cause')}</button>
    {/if}
  </header>
  <p class="call">
    {@render reference(trace.action, classOf(trace))}
    {#each trace.arguments as { addr, role, label }, index (index)}
      <span>
        {#if role}<span class="muted">{role}:</span>{/if}
        {@render reference(addr, label)}
      </span>
    {/each}
  </p>
  {#each concerned as step, index (index)}<TraceStep {step} />{/each}
  {#if trace.outsideSubscribers > 0}
    <p class="item">
      <StatusIcon status="delivered" />
      {t('deliveredTo', { n: trace.outsideSubscribers })}
    </p>
  {/if}
  {#if lines.length > 0}
    <ul class="log mono" aria-label={t('logLines')}>
      {#each lines as { id, level, text, printedAt, place = printedAt } (id)}
        <li style:color={LEVEL_COLOURS[level]}>
          {local(text)}
          {#if place}<PlaceLink {place} />{/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#if omitted.log > 0}<p class="muted">{t('moreLines', { n: omitted.log })}</p>{/if}
  {#each trace.children as child (child.action)}
    <p class="item">
      <StatusIcon status={child.status} />
      <span class="muted">{t('started')}</span>
      <button type="button" class="link" onclick={() => actionConsole().select(child.action)}>
        {classOf(child)}
      </button>
      <span class="muted">
        {t(child.status)}{child.durationMs === undefined ? '' : ` · ${formatDuration(child.durationMs)}`}
      </span>
    </p>
  {/each}
  {#if omitted.children > 0}<p class="muted">{t('moreActions', { n: omitted.children })}</p>{/if}
  {#if others.length > 0}
    <details>
      <summary class="muted">{t('otherAgents', { n: others.length })}</summary>
      {#each others as step, index (index)}<TraceStep {step} />{/each}
    </details>
  {/if}
</section>

<style>
  header,
  .item,
  .call {
    display: flex;
    align-items: center;
    gap: 0 8px;
    min-height: var(--row-height);
  }

  .call,
  .item {
    flex-wrap: wrap;
    overflow-wrap: anywhere;
  }

  .item {
    column-gap: 6px;
  }

  .log {
    margin: 2px 0 2px 6px;
    padding: 0 0 0 12px;
    border-left: 2px solid var(--border);
    list-style: none;
    overflow-wrap: anywhere;
  }

  li {
    white-space: pre-wrap;
  }

  summary {
    padding: 3px 0 3px 3px;
    cursor: pointer;
  }
</style>
