<script lang="ts">
  import { tabs, type TabProps } from '../shell/index.ts';
  import type { Side, Tab } from '../shell/tabs.svelte.ts';
  import NoTabs from './NoTabs.svelte';
  import Slot from './Slot.svelte';
  import TabStrip from './TabStrip.svelte';

  let { side }: { side: Side } = $props();
  const shown = $derived(tabs.shownOn(side));

  // Getters, so that a component's effect runs only when the one prop that it reads has changed.
  function propsOf(tab: Tab): TabProps<unknown> {
    const visible = $derived(tab === shown);
    return {
      get data() {
        return tab.data;
      },
      get reveal() {
        return tab.reveal;
      },
      get visible() {
        return visible;
      },
      update: (data) => (tab.data = data),
    };
  }

  function activate(): void {
    if (shown) tabs.activeSide = side;
  }
</script>

<div class="fill group" onfocusin={activate} onpointerdowncapture={activate} role="presentation">
  {#if shown}<TabStrip {side} {shown} />{:else}<NoTabs />{/if}
  {#each tabs.on(side) as tab (tab)}
    <Slot
      load={tab.kind.load}
      props={propsOf(tab)}
      visible={tab === shown}
      takeFocus={() => tab.reveal.focus}
      role="tabpanel"
      aria-label={tab.kind.title(tab.data)}
    />
  {/each}
</div>

<style>
  .group {
    background: var(--surface);
  }
</style>
