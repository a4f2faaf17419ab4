<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { IconButton } from '../ui/index.ts';
  import type { Draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import NameInput from './NameInput.svelte';
  import { addKeyElement, removeKeyElement } from './specification-edits.ts';

  let { draft }: { draft: Draft } = $props();
  const names = $derived(draft.text.keyElements.map(({ outline, term }) => outline.textOf(term)));

  function add(name: string): void {
    if (!names.includes(name)) draft.change(addKeyElement(draft.text, name));
  }
</script>

{#if names.length > 0}
  <ul aria-label={t('keyElements')}>
    {#each names as name, index (index)}
      <li>
        <span class="mono truncate">{name}</span>
        <IconButton
          icon={X}
          label={t('remove', { name })}
          onclick={() => draft.change(removeKeyElement(draft.text, index))}
        />
      </li>
    {/each}
  </ul>
{/if}
<NameInput
  label={t('addKeyElement')}
  placeholder={t('addKeyElement')}
  suggest="element"
  whenDone
  onname={add}
/>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 0 0 4px;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    max-width: 100%;
    padding-left: 8px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
