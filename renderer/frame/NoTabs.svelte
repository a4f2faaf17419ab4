<!-- Where the tabs would be: the commands that lead somewhere from here. -->
<script lang="ts">
  import { describeKeys } from '../shell/keys.ts';
  import { commandItems } from './command-menu.ts';

  const FIRST_STEPS = [
    'palette.files',
    'palette.commands',
    'show.search',
    'show.knowledge',
    'show.actions',
    'files.newFile',
    'workspace.demos',
  ];

  const items = $derived(commandItems(...FIRST_STEPS));
</script>

<div class="scroll" tabindex="-1" data-part>
  <img src="./icon.svg" alt="" width="56" height="56" />
  {#each items as item (item.label)}
    <button class="muted" onclick={item.run}>
      <span class="grow">{item.label}</span>
      {#if item.keys}<kbd>{describeKeys(item.keys)}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    place-content: safe center;
    gap: 2px;
  }

  img {
    margin: 0 auto 20px;
    filter: grayscale(1);
    opacity: 0.16;
  }

  button {
    display: flex;
    align-items: center;
    gap: 48px;
    min-width: 300px;
    height: 28px;
    padding: 0 10px;
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
    color: var(--text);
  }
</style>
