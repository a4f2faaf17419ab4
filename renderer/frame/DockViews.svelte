<script lang="ts">
  import type { View } from '../shell/index.ts';
  import type { Dock } from '../shell/layout.svelte.ts';
  import Slot from './Slot.svelte';

  let { dock, views, role }: { dock: Dock; views: View[]; role?: 'tabpanel' } = $props();
  const shown = $derived(views.find((view) => view.id === dock.view) ?? views[0]);
</script>

{#each views as view (view.id)}
  <Slot
    load={view.load}
    props={{}}
    visible={view === shown}
    takeFocus={() => dock.takeFocusRequest()}
    role={role ?? 'region'}
    aria-label={view.title()}
  />
{/each}
