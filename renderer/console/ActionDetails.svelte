<!-- One action, kept current: its status, its result and its trace. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import type { ActionTrace } from '../../main/workbench/api/actions.ts';
  import { errorText, live, local, request } from '../shell/index.ts';
  import { EmptyState, IconButton } from '../ui/index.ts';
  import { actionConsole } from './action-console.svelte.ts';
  import { formatDuration } from './format.ts';
  import Headline from './Headline.svelte';
  import { t } from './messages.ts';
  import ModulesHint from './ModulesHint.svelte';
  import Result from './Result.svelte';
  import Trace from './Trace.svelte';

  let { action }: { action: number } = $props();
  const actions = actionConsole();
  const current = live(() => request('actions.trace', { action }), 'actions.changed');
  const trace = $derived(current.value);
  const result = $derived(trace?.result);
  const run = $derived(actions.runOf(action));
  const timedOut = $derived(run?.timedOut);

  // The end of a wait changes nothing in memory, so no notification tells of it.
  $effect(() => {
    if (timedOut !== undefined) void current.refresh();
  });

  function noteOf({ status, durationMs }: ActionTrace): string | undefined {
    if (durationMs !== undefined) return formatDuration(durationMs);
    if (!run || status === 'unserved') return undefined;
    return t(timedOut ? 'stoppedWaiting' : 'waitingUpTo', { time: formatDuration(run.timeoutMs) });
  }
</script>

{#if trace}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="details scroll" tabindex="0">
    <Headline status={trace.status} text={local(trace.explanation)} note={noteOf(trace)}>
      {#if trace.status === 'unserved'}<ModulesHint />{/if}
      {#if trace.actionClass}
        <IconButton icon={RotateCw} label={t('runAgain')} onclick={() => actions.runAgain(trace)} />
      {/if}
    </Headline>
    <div class="columns">
      {#if result}{#key result}<Result {action} structure={result} />{/key}{/if}
      <Trace {trace} />
    </div>
  </div>
{:else if current.error}
  <Headline status="error" text={errorText(current.error)} />
{:else if trace === null}
  <EmptyState text={t('traceGone')} />
{/if}

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    gap: 0 24px;
    padding: 0 var(--gutter) 8px;
  }

  :where(.columns) > :global(*) {
    flex: 1 1 240px;
    min-width: 0;
  }
</style>
