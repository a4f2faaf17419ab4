<!-- Fills the window while the workspace loads, or says why it cannot and offers the ways on. -->
<script lang="ts">
  import type { Recovery } from '../../main/workbench/api/app.ts';
  import { app, local, request, runCommand } from '../shell/index.ts';
  import { findCommand } from '../shell/commands.ts';
  import { Button, ProgressBar, ToneIcon } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { name }: { name: string } = $props();
  const progress = $derived(app.engine.phase === 'loading' ? app.engine.progress : undefined);

  function describe(recovery: Recovery): string {
    if (recovery.kind === 'snapshot') return t('restoreSnapshot', { name: recovery.name });
    return t(recovery.kind === 'rebuild' ? 'rebuild' : 'tryAgain');
  }
</script>

<main class="scroll">
  {#if app.engine.phase === 'failed'}
    <div class="card" role="alert">
      <h2><ToneIcon tone="error" size={18} />{t('failed', { name })}</h2>
      <p class="cause">{local(app.engine.cause.message)}</p>
      {#if app.engine.recoveries.some(({ kind }) => kind === 'rebuild')}
        <p class="muted">{t('rebuildHint')}</p>
      {/if}
      <div class="choices">
        {#each app.engine.recoveries as recovery, index (recovery)}
          <Button
            variant={index === 0 ? 'primary' : 'default'}
            onclick={() => request('app.recover', recovery)}
          >
            {describe(recovery)}
          </Button>
        {/each}
        <Button onclick={() => runCommand('workspace.close')}>
          {findCommand('workspace.close')?.title()}
        </Button>
      </div>
    </div>
  {:else}
    <div class="card">
      <h2>{t('opening', { name })}</h2>
      <ProgressBar label={t('opening', { name })} done={progress?.done} total={progress?.total} />
      <p class="step muted small">
        <span class="truncate grow">{progress ? local(progress.label) : ''}</span>
        {#if progress?.total}{t('progress', { done: progress.done, total: progress.total })}{/if}
      </p>
    </div>
  {/if}
</main>

<style>
  main {
    display: grid;
    place-items: center;
    padding-bottom: 12vh;
    background: var(--surface);
  }

  .card {
    display: grid;
    gap: 12px;
    width: min(560px, 90%);
  }

  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 16px;
  }

  .cause {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .step {
    display: flex;
    height: 18px;
    font-variant-numeric: tabular-nums;
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
</style>
