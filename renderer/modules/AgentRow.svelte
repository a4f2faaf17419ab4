<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { AgentInfo } from '../../main/workbench/api/modules.ts';
  import { local, openTab, request, runCommand } from '../shell/index.ts';
  import { IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { agent }: { agent: AgentInfo } = $props();
  const { name, module, abstractAgent, actionClass, eventClass, subscriptionElement, reason } =
    $derived(agent);
  const takesActions = $derived((subscriptionElement?.label ?? 'action_initiated') === 'action_initiated');
  const trigger = $derived(
    takesActions ? actionClass?.label : `${subscriptionElement!.label} · ${eventClass?.label ?? ''}`,
  );

  /** The list of specifications knows the file that states it, which the form needs. */
  async function openSpecification(): Promise<void> {
    const listed = await request('specifications.list');
    const found = listed.find(
      (one) => one.module === module && [abstractAgent?.label, name].includes(one.key.name),
    );
    openTab('agent', found?.key ?? { kind: 'code', name, module });
  }
</script>

<li>
  <div class="line">
    <button class="grow" title={[name, trigger].filter(Boolean).join('\n')} onclick={openSpecification}>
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
