<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { errorText, runCommand } from '../shell/index.ts';
  import { Button, IconButton, Notice, ViewHeader } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { moduleList } from './module-list.ts';
  import ModuleCard from './ModuleCard.svelte';

  const modules = $derived(moduleList.value ?? []);
  const hasOwn = $derived(moduleList.value?.some(({ kind }) => kind !== 'built-in') ?? true);
</script>

<ViewHeader title={t('modules')}>
  <IconButton icon={Plus} label={t('newModule')} onclick={() => runCommand('modules.new')} />
  <IconButton icon={RefreshCw} label={t('reloadAll')} onclick={() => runCommand('modules.reloadAll')} />
</ViewHeader>
{#if moduleList.error}<Notice tone="error" text={errorText(moduleList.error)} />{/if}
{#if modules.some(({ state }) => state === 'untrusted')}
  <Notice tone="warning" text={t('untrustedHint')}>
    <Button onclick={() => runCommand('workspace.trust')}>{t('trust')}</Button>
  </Notice>
{/if}
<div class="scroll">
  {#if !hasOwn}
    <div class="first">
      <p class="small muted">{t('noOwnModules')}</p>
      <Button icon={Plus} onclick={() => runCommand('modules.new')}>{t('newModuleCommand')}</Button>
    </div>
  {/if}
  {#each modules as module (module.name)}<ModuleCard {module} />{/each}
</div>

<style>
  .first {
    display: grid;
    justify-items: start;
    gap: 8px;
    padding: 4px var(--gutter) 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
