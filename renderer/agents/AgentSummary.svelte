<!-- An agent that has no SCs for the form to edit. -->
<script lang="ts">
  import type { ListedAgent } from '../../main/workbench/api/specifications.ts';
  import { moduleOf } from './agent-list.ts';
  import { t } from './messages.ts';

  let { agent }: { agent: ListedAgent } = $props();

  const origin = $derived.by(() => {
    if (agent.key.kind === 'code') return 'inCode';
    return agent.key.file === undefined ? 'inMemory' : 'inDrawing';
  });

  const rows = $derived([
    [t('actionClass'), agent.actionClass],
    [t('eventClass'), agent.eventClass],
    [t('element'), agent.subscriptionElement],
    [t('module'), moduleOf(agent)],
  ]);
</script>

<section aria-label={t('specification')}>
  <h2 class="caption">{t('specification')}</h2>
  <dl>
    {#each rows as [label, value] (label)}
      <dt class="muted">{label}</dt>
      <dd class="mono">{value ?? '—'}</dd>
    {/each}
  </dl>
  <p class="small muted">{t(origin)}</p>
</section>

<style>
  dl {
    display: grid;
    grid-template-columns: 152px minmax(0, 1fr);
    align-items: baseline;
    gap: 8px;
    margin: 12px 0;
  }

  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
</style>
