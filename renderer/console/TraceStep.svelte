<!-- What one agent did with an action, or why it did nothing. -->
<script lang="ts">
  import type { ActionStatus, AgentStep } from '../../main/workbench/api/actions.ts';
  import PlaceLink from '../log/PlaceLink.svelte';
  import Stack from '../log/Stack.svelte';
  import { local } from '../shell/index.ts';
  import { formatDuration } from './format.ts';
  import { t } from './messages.ts';
  import StatusIcon from './StatusIcon.svelte';

  let { step }: { step: AgentStep } = $props();
  const { verdict, durationMs, error, resultCondition } = $derived(step);

  const status = $derived.by((): ActionStatus => {
    if (error) return 'error';
    if (verdict !== 'ran') return 'unserved';
    return durationMs === undefined ? 'running' : 'finished';
  });
</script>

<div class="step" class:passed-over={verdict === 'another-class'}>
  <span class="icon">
    {#if verdict !== 'another-class'}<StatusIcon {status} />{/if}
  </span>
  <div class="grow">
    <p>
      <b>{step.agent}</b>
      <span class="muted">
        {step.module}{durationMs === undefined ? '' : ` · ${formatDuration(durationMs)}`} ·
      </span>
      {local(step.explanation)}
    </p>
    {#if error?.place}<PlaceLink place={error.place} />{/if}
    {#if error?.stack}<Stack text={error.stack} />{/if}
    {#if resultCondition}
      <p style:color={resultCondition.passed ? 'var(--text-muted)' : 'var(--warning)'}>
        {resultCondition.passed
          ? t('resultPassed')
          : t('resultFailed', { why: local(resultCondition.explanation) })}
      </p>
    {/if}
  </div>
</div>

<style>
  .step {
    display: flex;
    gap: 6px;
    padding: 2px 0;
    overflow-wrap: anywhere;
  }

  .passed-over {
    color: var(--text-muted);
  }

  .icon {
    display: flex;
    width: 14px;
    margin-top: 2px;
  }

  b {
    font-weight: 600;
  }
</style>
