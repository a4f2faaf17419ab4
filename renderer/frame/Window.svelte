<script lang="ts">
  import { untrack } from 'svelte';
  import { app, local, tabs } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import StartPage from '../start/StartPage.svelte';
  import TrustNotice from '../start/TrustNotice.svelte';
  import { Notice, toast } from '../ui/index.ts';
  import Toasts from '../ui/Toasts.svelte';
  import EngineScreen from './EngineScreen.svelte';
  import { t } from './messages.ts';
  import StatusBar from './StatusBar.svelte';
  import TitleBar from './TitleBar.svelte';
  import Workbench from './Workbench.svelte';

  // Once shown, the workbench stays mounted, so a restart of the engine loses nothing in it.
  let hasBeenReady = $state(false);
  const isUsable = $derived(hasBeenReady && app.engine.phase !== 'failed');

  $effect.pre(() => {
    if (app.ready) hasBeenReady = true;
  });

  // A restart may be over before it has been read about, so its reason is said again afterwards.
  let restartReason: string | undefined;
  $effect(() => {
    if (app.engine.phase === 'restarting') restartReason = local(app.engine.reason);
    if (!app.ready || restartReason === undefined) return;
    const text = t('restarted', { reason: restartReason });
    restartReason = undefined;
    untrack(() => toast(text, { tone: 'warning' }));
  });

  $effect.pre(() => {
    document.documentElement.dataset.theme = app.theme;
    document.documentElement.lang = app.language;
    const names = [tabs.active?.kind.title(tabs.active.data), app.workspace?.name, 'OSTIS Workstation'];
    document.title = names.filter(Boolean).join(' — ');
  });
</script>

<div class="fill" data-engine={app.connected ? app.engine.phase : 'disconnected'}>
  <TitleBar />
  {#if !app.connected}
    <Notice tone="error" text={t('disconnected')} />
  {:else if app.engine.phase === 'restarting'}
    <Notice tone="warning" text={t('restarting', { reason: local(app.engine.reason) })} />
  {/if}
  {#if !app.workspace}
    <StartPage />
  {:else}
    {#if !isUsable}<EngineScreen name={app.workspace.name} />{/if}
    {#if hasBeenReady}
      <div class="fill" hidden={!isUsable}>
        <TrustNotice />
        <Workbench />
        <StatusBar />
      </div>
      {#each registry.overlays as Overlay (Overlay)}<Overlay />{/each}
    {/if}
  {/if}
</div>
<Toasts />
