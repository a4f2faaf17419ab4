<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import type { RecentWorkspace } from '../../main/workbench/api/app.ts';
  import { request } from '../shell/index.ts';
  import { Badge, IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let recent: RecentWorkspace[] | undefined = $state.raw();

  onMount(load);

  async function load(): Promise<void> {
    recent = await request('app.recent');
  }
</script>

{#if recent?.length === 0}
  <p class="muted">{t('noRecent')}</p>
{:else if recent}
  <ul>
    {#each recent as { name, path, exists } (path)}
      <li>
        <button class="grow" title={path} onclick={() => request('app.open', { path })}>
          <span class="name truncate" class:muted={!exists}>{name}</span>
          <span class="truncate truncate-start grow muted small"><bdi>{path}</bdi></span>
          {#if !exists}<Badge>{t('missing')}</Badge>{/if}
        </button>
        <span class="forget">
          <IconButton
            icon={X}
            label={t('forget', { name })}
            onclick={() => request('app.forget', { path }).then(load)}
          />
        </span>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0 -8px;
    padding: 0;
  }

  li,
  button {
    display: flex;
    align-items: center;
    height: 28px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  button {
    gap: 10px;
    padding: 0 8px;
  }

  .name {
    font-weight: 500;
  }

  .forget {
    display: flex;
  }

  li:not(:hover, :focus-within) .forget {
    opacity: 0;
  }
</style>
