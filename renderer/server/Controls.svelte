<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { request } from '../shell/index.ts';
  import { Button, copyText, IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { startServer } from './state.ts';

  let { url, port }: { url: string | undefined; port: number } = $props();

  let wantedPort: number = $derived(port);
  const wouldStop = $derived(url !== undefined && wantedPort === port);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!wouldStop) await startServer(wantedPort);
    wantedPort = port;
  }
</script>

<form {onsubmit}>
  <div class="line">
    <label class="line grow">
      {t('port')}
      <input type="number" min="0" max="65535" required bind:value={wantedPort} />
    </label>
    <!-- One button throughout, so that it keeps the focus. Enter in the port field never stops the server. -->
    <Button
      type={wouldStop ? 'button' : 'submit'}
      variant={wouldStop ? 'default' : 'primary'}
      onclick={() => wouldStop && request('server.stop')}
    >
      {t(wouldStop ? 'stop' : url ? 'restart' : 'start')}
    </Button>
  </div>
  {#if url}
    <div class="line address">
      <code class="truncate grow" title={url}>{url}</code>
      <IconButton icon={Copy} label={t('copyAddress')} onclick={() => copyText(url)} />
    </div>
  {/if}
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 2px var(--gutter) 12px;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  input {
    width: 64px;
    appearance: textfield;
    font-variant-numeric: tabular-nums;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }

  .address {
    gap: 0;
    padding: 2px 2px 2px 8px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  code {
    user-select: all;
  }
</style>
