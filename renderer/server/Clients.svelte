<script lang="ts">
  import { formatTime, live, request } from '../shell/index.ts';
  import { t } from './messages.ts';
  import Section from './Section.svelte';

  const connected = live(() => request('server.clients'), 'server.activity', 'server.stateChanged');
  const clients = $derived(connected.value ?? []);
</script>

<Section id="clients" title={t('clients')} count={clients.length}>
  {#if clients.length === 0}
    <p class="muted small">{t('noClients')}</p>
  {:else}
    <ul aria-label={t('clients')}>
      {#each clients as { id, address, origin, connectedAt, requests, subscriptions, subscriptionCount } (id)}
        {@const unlisted = subscriptions.reduce((rest, { count }) => rest - count, subscriptionCount)}
        <li>
          <p
            class="line"
            title={[t('since', { time: formatTime(connectedAt) }), origin].filter(Boolean).join('\n')}
          >
            <span>{t('client', { id: String(id) })}</span>
            <span class="muted small truncate grow">{address}</span>
            <span class="muted small">{t('requestCount', { n: requests })}</span>
          </p>
          {#each subscriptions as { eventClass, element, count }, index (index)}
            <p class="subscription">
              <code class="truncate" title={element}>{element}{count > 1 ? ` ×${count}` : ''}</code>
              <span class="muted small truncate" title={eventClass}>
                {eventClass.replace(/^sc_event_/, '')}
              </span>
            </p>
          {/each}
          {#if unlisted > 0}<p class="subscription muted small">
              {t('moreSubscriptions', { n: unlisted })}
            </p>{/if}
        </li>
      {/each}
    </ul>
  {/if}
</Section>

<style>
  ul {
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .line {
    display: flex;
    align-items: baseline;
    gap: 8px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .subscription {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
    padding: 1px 0 1px 8px;
    border-left: 2px solid var(--border);
  }
</style>
