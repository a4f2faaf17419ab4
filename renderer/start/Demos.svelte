<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { Demo } from '../../main/workbench/api/app.ts';
  import { local, request } from '../shell/index.ts';
  import { IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { demos }: { demos: Demo[] } = $props();
</script>

<ul>
  {#each demos as { id, title, description, copied } (id)}
    <li>
      <button type="button" class="grow" onclick={() => request('app.openDemo', { id })}>
        <strong>{local(title)}</strong>
        <span class="muted small">{local(description)}</span>
      </button>
      {#if copied}
        <span class="fresh">
          <IconButton
            icon={RotateCcw}
            label={t('freshCopy', { name: local(title) })}
            onclick={() => request('app.openDemo', { id, fresh: true })}
          />
        </span>
      {/if}
    </li>
  {/each}
</ul>
<p class="muted small">{t('demosHint')}</p>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 12px;
    margin: 0;
    padding: 0;
  }

  li {
    position: relative;
    display: flex;
  }

  button {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 14px 16px 16px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-chrome);
  }

  button:hover {
    border-color: var(--accent);
  }

  strong {
    padding-right: 20px;
    font-weight: 600;
  }

  .fresh {
    position: absolute;
    top: 10px;
    right: 8px;
  }
</style>
