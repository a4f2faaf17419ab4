<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatNumber, layout } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import { Badge, IconButton } from '../ui/index.ts';
  import DockViews from './DockViews.svelte';
  import { t } from './messages.ts';
  import { moveAlongTabs } from './tab-keys.ts';

  const { panel } = layout;

  function onkeydown(event: KeyboardEvent): void {
    const index = moveAlongTabs(event);
    if (index !== undefined) panel.show(registry.panels[index].id);
  }
</script>

<section class="fill" aria-label={t('panel')}>
  <div class="toolbar">
    <div class="grow" role="tablist" tabindex="-1" aria-label={t('panel')} {onkeydown}>
      {#each registry.panels as view (view.id)}
        {@const count = view.badge?.() ?? 0}
        {@const isShown = view.id === panel.view}
        <button
          role="tab"
          aria-selected={isShown}
          tabindex={isShown ? 0 : -1}
          onclick={() => panel.show(view.id, { focus: true })}
        >
          {view.title()}
          {#if count > 0}<Badge>{formatNumber(count)}</Badge>{/if}
        </button>
      {/each}
    </div>
    <IconButton icon={X} label={t('closePanel')} keys="Mod+J" onclick={() => (panel.open = false)} />
  </div>
  <DockViews dock={panel} views={registry.panels} role="tabpanel" />
</section>

<style>
  section {
    background: var(--surface);
  }

  .toolbar {
    min-height: 31px;
    padding: 0 6px 0 4px;
    background: var(--surface-chrome);
  }

  [role='tablist'] {
    display: flex;
    align-self: stretch;
  }

  button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
  }

  button:is(:hover, [aria-selected='true']) {
    color: var(--text);
  }

  button[aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto 10px -1px;
    height: 2px;
    background: var(--accent);
  }
</style>
