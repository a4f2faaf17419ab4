<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { describeKeys, stepByKey } from '../shell/keys.ts';
  import { showModal } from './focus.ts';
  import type { MenuItem } from './menus.ts';

  const MARGIN = 4;

  let { anchor, groups, close }: { anchor: DOMRect; groups: MenuItem[][]; close(item?: MenuItem): void } =
    $props();
  let menu: HTMLElement;

  function place(dialog: HTMLDialogElement): void {
    const { width, height } = dialog.getBoundingClientRect();
    const fitsBelow = anchor.bottom + height + 2 * MARGIN <= innerHeight;
    dialog.style.left = `${Math.max(MARGIN, Math.min(anchor.left, innerWidth - width - MARGIN))}px`;
    dialog.style.top = `${Math.max(MARGIN, fitsBelow ? anchor.bottom + MARGIN : anchor.top - height - MARGIN)}px`;
  }

  function onkeydown(event: KeyboardEvent): void {
    const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
    const next = stepByKey(event.key, items.indexOf(event.target as HTMLElement), items.length);
    if (next !== undefined) items[next]?.focus();
  }

  function closeOutside(event: MouseEvent): void {
    if (event.target === event.currentTarget) close();
  }
</script>

<dialog
  class="floating"
  onclose={() => close()}
  onpointerdown={closeOutside}
  oncontextmenu={(event) => event.preventDefault()}
  {@attach showModal}
  {@attach place}
>
  <div bind:this={menu} role="menu" tabindex="-1" {onkeydown}>
    {#each groups as group, index (index)}
      {#if index > 0}<hr />{/if}
      {#each group as item (item)}
        <button
          role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
          aria-checked={item.checked}
          disabled={item.disabled}
          onclick={() => close(item)}
          onpointermove={({ currentTarget }) => currentTarget.focus()}
        >
          <span class="truncate grow">{item.label}</span>
          {#if item.keys}<kbd aria-hidden="true">{describeKeys(item.keys)}</kbd>{/if}
          {#if item.checked}<Check size={14} />{/if}
        </button>
      {/each}
    {/each}
  </div>
</dialog>

<style>
  dialog {
    min-width: 190px;
    max-width: 420px;
    margin: 0;
    padding: 0;
  }

  dialog::backdrop {
    background: none;
  }

  div {
    padding: 4px;
  }

  hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--border);
  }

  button {
    display: flex;
    align-items: center;
    gap: 24px;
    width: 100%;
    height: var(--control-height);
    padding: 0 8px;
    border-radius: var(--radius);
    outline: none;
  }

  button:focus {
    background: var(--selected);
  }
</style>
