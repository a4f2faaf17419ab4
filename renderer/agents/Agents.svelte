<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { ListedAgent } from '../../main/workbench/api/specifications.ts';
  import { errorText, openTab, runCommand } from '../shell/index.ts';
  import { Button, EmptyState, IconButton, Notice, ViewHeader, VirtualList } from '../ui/index.ts';
  import { agentList, isBuiltIn, moduleOf, STATE_TONES, triggerOf, withoutName } from './agent-list.ts';
  import { t } from './messages.ts';

  let filter = $state('');
  let list: VirtualList<ListedAgent> | undefined = $state();

  const shown = $derived((agentList.value ?? []).filter(passes));
  const hasOwn = $derived(!agentList.value?.every(isBuiltIn));

  function passes(agent: ListedAgent): boolean {
    const words = [agent.key.name, agent.actionClass, triggerOf(agent), moduleOf(agent), t(agent.state)];
    return words.join(' ').toLowerCase().includes(filter.trim().toLowerCase());
  }

  function detailOf(agent: ListedAgent): string {
    return [triggerOf(agent), moduleOf(agent)].filter(Boolean).join(' · ');
  }
</script>

<ViewHeader title={t('agents')}>
  <IconButton icon={Plus} label={t('newAgent')} onclick={() => runCommand('agents.new')} />
</ViewHeader>
{#if agentList.error}<Notice tone="error" text={errorText(agentList.error)} />{/if}
<input
  bind:value={filter}
  aria-label={t('filter')}
  placeholder={t('filter')}
  spellcheck="false"
  onkeydown={(event) => list?.navigate(event)}
/>
{#if !hasOwn}
  <div class="first">
    <p class="small muted">{t('noOwnAgents')}</p>
    <Button icon={Plus} onclick={() => runCommand('agents.new')}>{t('newAgentCommand')}</Button>
  </div>
{/if}
{#if agentList.value && shown.length === 0 && filter !== ''}
  <EmptyState text={t('noneShown')} />
{:else}
  <VirtualList
    bind:this={list}
    items={shown}
    label={t('agents')}
    rowHeight={60}
    onactivate={({ key }) => openTab('agent', key)}
  >
    {#snippet row(agent)}
      {@const tone = STATE_TONES[agent.state]}
      {@const reason = agent.reason && withoutName(agent.reason, agent.key.name)}
      {@const detail = agent.state === 'faulty' && reason ? reason : detailOf(agent)}
      <div
        class="agent grow"
        title={[agent.key.name, agent.actionClass, detailOf(agent), reason].filter(Boolean).join('\n')}
      >
        <span class="dot" style:background={tone && `var(--${tone})`}></span>
        <span class="truncate" class:own={!isBuiltIn(agent)}>{agent.key.name}</span>
        <span
          class="state"
          class:visually-hidden={agent.state === 'subscribed'}
          style:color={tone && `var(--${tone})`}
        >
          {t(agent.state)}
        </span>
        <span class="detail truncate mono muted">{agent.actionClass ?? '—'}</span>
        <span class="detail truncate muted">{detail}</span>
      </div>
    {/snippet}
  </VirtualList>
{/if}

<style>
  input {
    margin: 0 var(--gutter) 8px;
  }

  .first {
    display: grid;
    justify-items: start;
    gap: 8px;
    margin-bottom: 4px;
    padding: 4px var(--gutter) 12px;
    border-bottom: 1px solid var(--border);
  }

  .agent {
    display: grid;
    grid-template-columns: 7px minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 8px;
  }

  .own {
    font-weight: 600;
  }

  .dot {
    height: 7px;
    border-radius: 50%;
    background: var(--border-strong);
  }

  .state,
  .detail {
    font-size: var(--text-tiny);
  }

  .state {
    color: var(--text-muted);
  }

  .detail {
    grid-column: 2 / -1;
  }
</style>
