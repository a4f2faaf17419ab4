<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileCode from '@lucide/svelte/icons/file-code';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import type { ModuleInfo, ModuleState } from '../../main/workbench/api/modules.ts';
  import { local, openFile, request, runCommand } from '../shell/index.ts';
  import { IconButton, Switch, type Tone } from '../ui/index.ts';
  import AgentRow from './AgentRow.svelte';
  import { t } from './messages.ts';
  import { moduleList } from './module-list.ts';
  import Problem from './Problem.svelte';

  const TONES: Partial<Record<ModuleState, Tone>> = {
    running: 'success',
    untrusted: 'warning',
    failed: 'error',
  };

  let { module }: { module: ModuleInfo } = $props();
  const { name, kind, entry, agents, reason, outdated } = $derived(module);
  let isOpen = $derived(kind !== 'built-in');
  /** Where the user has put the switch, while the module is still starting or stopping. */
  let wanted: boolean | undefined = $state();
  const isOn = $derived(wanted ?? module.state !== 'disabled');
  const tone = $derived(reason || outdated ? 'warning' : TONES[module.state]);
  const Chevron = $derived(isOpen ? ChevronDown : ChevronRight);

  async function setEnabled(enabled: boolean): Promise<void> {
    wanted = enabled;
    try {
      await request('modules.setEnabled', { name, enabled });
      await moduleList.refresh();
    } finally {
      wanted = undefined;
    }
  }
</script>

<div class="card" role="group" aria-label={name}>
  <div class="line">
    <button class="name grow" aria-expanded={isOpen} title={name} onclick={() => (isOpen = !isOpen)}>
      <Chevron size={14} color="var(--text-muted)" />
      <span class="truncate">{name}</span>
      {#if kind !== 'script'}<span class="kind muted">{t(kind)}</span>{/if}
    </button>
    <Switch checked={isOn} label={t('switch', { name })} onchange={setEnabled} />
  </div>
  <div class="line indented">
    <span class="dot" style:background={tone && `var(--${tone})`}></span>
    <span class="small muted grow" role="status" title={t('loads', { n: module.loads })}>
      {t(outdated ? 'outdated' : module.state)}
    </span>
    <div class="tools">
      {#if entry}
        <IconButton icon={FileCode} label={t('open', { entry })} onclick={() => openFile(entry)} />
      {/if}
      <IconButton
        icon={ScrollText}
        label={t('log', { name })}
        onclick={() => runCommand('log.showModule', name)}
      />
      <IconButton
        icon={RotateCw}
        label={t('reload', { name })}
        disabled={module.state === 'disabled' || module.state === 'untrusted'}
        onclick={() => request('modules.reload', { name })}
      />
    </div>
  </div>
  {#if reason}
    <p class="reason small">{local(reason)} {t('switchBackOn')}</p>
  {/if}
  {#each isOpen ? module.problems : [] as problem, index (index)}<Problem {problem} />{/each}
  {#if isOpen && agents.length > 0}
    <ul aria-label={t('agentsOf', { name })}>
      {#each agents as agent, index (index)}<AgentRow {agent} />{/each}
    </ul>
  {:else if isOpen && module.state === 'running'}
    <p class="indented small muted">{t(kind === 'python' ? 'pythonAgents' : 'noAgents')}</p>
  {/if}
</div>

<style>
  .card {
    padding: 4px var(--gutter) 6px;
    border-bottom: 1px solid var(--border);
  }

  .line,
  .name {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--row-height);
  }

  .name {
    font-weight: 600;
  }

  .kind {
    font-size: var(--text-tiny);
    font-weight: 400;
    white-space: nowrap;
  }

  .indented {
    margin-left: 20px;
  }

  .dot {
    flex: 0 0 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--border-strong);
  }

  .tools {
    display: flex;
    margin-right: -4px;
  }

  .reason {
    margin: 4px 0;
    padding: 6px 8px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0 0 0 20px;
    padding: 0;
    list-style: none;
  }
</style>
