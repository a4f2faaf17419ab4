<!-- Always mounted, so it loads the presentation only when one begins. -->
<script lang="ts">
  import { presenting } from './presenting.svelte.ts';
</script>

{#if presenting.isOnScreen && presenting.player}
  {#await import('./Presentation.svelte') then { default: Presentation }}
    <Presentation player={presenting.player} onleave={() => presenting.leave()} />
  {/await}
{/if}
