<script lang="ts">
  import { layout, remembered, tabs } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import { Split } from '../ui/index.ts';
  import BottomPanel from './BottomPanel.svelte';
  import DockViews from './DockViews.svelte';
  import { t } from './messages.ts';
  import TabGroup from './TabGroup.svelte';
  import ViewRail from './ViewRail.svelte';

  const rightSize = remembered('layout.rightSide', 50);
</script>

<div class="workbench grow">
  <ViewRail />
  <Split at="left" label={t('resizeSideBar')} open={layout.sideBar.open} bind:size={layout.sideBar.size}>
    {#snippet aside()}
      <aside class="fill" aria-label={t('sideBar')}>
        <DockViews dock={layout.sideBar} views={registry.views} />
      </aside>
    {/snippet}
    <Split at="bottom" label={t('resizePanel')} open={layout.panel.open} bind:size={layout.panel.size}>
      {#snippet aside()}<BottomPanel />{/snippet}
      <main class="fill">
        <Split
          at="right"
          label={t('resizeSides')}
          open={tabs.on('right').length > 0}
          bind:size={rightSize.value}
        >
          {#snippet aside()}<TabGroup side="right" />{/snippet}
          <TabGroup side="left" />
        </Split>
      </main>
    </Split>
  </Split>
</div>

<style>
  .workbench {
    display: flex;
  }
</style>
