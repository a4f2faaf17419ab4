<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { AgentInfo } from '../../main/workbench/api/modules.ts';
  import type { AgentKey } from '../../main/workbench/api/specifications.ts';
  import { local, openTab, runCommand } from '../shell/index.ts';
  import { IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { agent }: { agent: AgentInfo } = $props();
  const { name, module, abstractAgent, actionClass, eventClass, subscriptionElement, reason } =
    $derived(agent);
  const takesActions = $derived((subscriptionElement?.label ?? 'action_initiated') === 'action_initiated');
  const trigger = $derived(
    takesActions ? actionClass?.label : `${subscriptionElement!.label} · ${eventClass?.label ?? ''}`,
  );
  const key: AgentKey = $derived(
    abstractAgent ? { kind: 'specified', name: abstractAgent.label } : { kind: 'code', name, module },
  );
</script>

<li>
  <div class="line">
    <button
      class="grow"
      title={[name, trigger].filter(Boolean).join('\n')}
      onclick={() => openTab('agent', key)}
    >
      <span class="name truncate">{name}</span>
      {#if trigger}<span class="trigger mono muted truncate">{trigger}</span>{/if}
    </button>
    {#if takesActions && actionClass}
      <IconButton
        icon={Play}
        label={t('prepare', { name: actionClass.label })}
        onclick={() => runCommand('actions.prepare', `${actionClass.label} `)}
      />
    {/if}
  </div>
  {#if reason && agent.state !== 'disabled'}
    <p class="small" style:color="var(--{agent.state === 'faulty' ? 'error' : 'warning'})">{local(reason)}</p>
  {/if}
</li>

<style>
  li {
    padding: 2px 0;
    overflow-wrap: anywhere;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-right: -4px;
  }

  button {
    display: grid;
    min-height: var(--row-height);
  }

  button:hover .name {
    text-decoration: underline;
  }

  .trigger {
    font-size: var(--text-tiny);
  }
</style>
