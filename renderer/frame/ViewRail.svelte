<script lang="ts">
  import { formatNumber, layout, type View } from '../shell/index.ts';
  import { describeKeys } from '../shell/keys.ts';
  import { registry } from '../shell/registry.ts';
  import { t } from './messages.ts';

  const { sideBar } = layout;
  const isShown = (view: View): boolean => sideBar.open && sideBar.view === view.id;
</script>

<nav aria-label={t('views')}>
  {#each registry.views as view (view.id)}
    {@const count = view.badge?.() ?? 0}
    <button
      aria-label={view.title()}
      aria-pressed={isShown(view)}
      title={view.keys ? `${view.title()} (${describeKeys(view.keys[0])})` : view.title()}
      onclick={() => (isShown(view) ? (sideBar.open = false) : sideBar.show(view.id, { focus: true }))}
    >
      <view.icon size={18} />
      {#if count > 0}<span>{formatNumber(count)}</span>{/if}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 4px;
    padding: 6px;
    border-right: 1px solid var(--border);
  }

  button {
    position: relative;
    display: grid;
    place-items: center;
    width: 32px;
    height: 32px;
    border-radius: 7px;
    color: var(--text-muted);
  }

  button:hover {
    background: var(--hover);
    color: var(--text);
  }

  button[aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
  }

  span {
    position: absolute;
    top: -1px;
    right: -3px;
    min-width: 14px;
    padding: 0 3px;
    border-radius: 7px;
    background: var(--accent-fill);
    color: var(--on-accent);
    font-size: 9px;
    font-weight: 600;
    line-height: 14px;
    text-align: center;
  }
</style>
