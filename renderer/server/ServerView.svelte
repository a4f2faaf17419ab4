<script lang="ts">
  import { local } from '../shell/index.ts';
  import { Badge, Button, Notice, ViewHeader } from '../ui/index.ts';
  import Clients from './Clients.svelte';
  import Controls from './Controls.svelte';
  import { t } from './messages.ts';
  import RequestLog from './RequestLog.svelte';
  import Snippet from './Snippet.svelte';
  import { serverState, startServer } from './state.ts';
</script>

<ViewHeader title={t('server')}>
  {#if serverState.value}
    {@const { url } = serverState.value}
    <span role="status">
      <Badge tone={url ? 'success' : undefined}>{t(url ? 'running' : 'stopped')}</Badge>
    </span>
  {/if}
</ViewHeader>
{#if serverState.value}
  {@const { url, port, failure } = serverState.value}
  <div class="top">
    <Controls {url} {port} />
    {#if failure}
      <Notice tone="error" text={local(failure)}>
        <Button onclick={() => startServer(0)}>{t('anyFreePort')}</Button>
      </Notice>
    {/if}
    {#if url}
      <Snippet {url} />
      <Clients />
    {/if}
  </div>
  <RequestLog />
{/if}

<style>
  span {
    display: flex;
    margin-right: 6px;
  }

  .top {
    flex: 0 1 auto;
    max-height: 62%;
    overflow: hidden auto;
  }
</style>
