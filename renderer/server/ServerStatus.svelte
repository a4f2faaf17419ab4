<script lang="ts">
  import Server from '@lucide/svelte/icons/server';
  import ServerOff from '@lucide/svelte/icons/server-off';
  import { local, runCommand } from '../shell/index.ts';
  import { StatusItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { serverState } from './state.ts';
</script>

{#if serverState.value}
  {@const { url, port, failure } = serverState.value}
  <StatusItem title={failure ? local(failure) : t('showServer')} onclick={() => runCommand('show.server')}>
    {#if url}
      <Server size={13} color="var(--success)" />
      <!-- The status bar is on every screenshot and projector, so it leaves the token out. -->
      <span class="truncate">{url.split('?')[0]}</span>
    {:else}
      <ServerOff size={13} color={failure && 'var(--error)'} />
      <span class="truncate">{failure ? t('hasFailed', { port: String(port) }) : t('isStopped')}</span>
    {/if}
  </StatusItem>
{/if}
