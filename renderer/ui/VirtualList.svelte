<!--
  A list or a flattened tree of any length that fills a flex column. Only the rows in view exist. It is
  one stop for Tab; the arrows move `active`, and Enter or a click calls `onactivate`. Rows hold no
  buttons or links: put a row's actions in a menu or beside the list.
-->
<script lang="ts" generics="Item">
  import { untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
    items: readonly Item[];
    label: string;
    role?: 'listbox' | 'tree';
    rowHeight?: number;
    /** An index, or -1. The list scrolls to it. */
    active?: number;
    /** For a log: stays at the end while it is scrolled there. */
    followEnd?: boolean;
    row: Snippet<[Item, number]>;
    rowAttributes?(item: Item, index: number): HTMLAttributes<HTMLDivElement>;
    onactivate?(item: Item, event: MouseEvent | KeyboardEvent): void;
  }

  const SPARE_ROWS = 6;
  const ownId = $props.id();

  let {
    items,
    label,
    role = 'listbox',
    rowHeight = 24,
    active = $bindable(-1),
    followEnd = false,
    id = ownId,
    row,
    rowAttributes,
    onactivate,
    onkeydown,
    ...rest
  }: Props = $props();

  let element: HTMLDivElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let isAtEnd = true;

  const page = $derived(Math.ceil(height / rowHeight));
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / rowHeight), items.length - page) - SPARE_ROWS),
  );
  const shown = $derived(items.slice(first, first + page + 2 * SPARE_ROWS));
  const isActiveShown = $derived(active >= first && active < first + shown.length);
  const isLaidOut = $derived(height > 0);

  export function focus(): void {
    element.focus();
  }

  /** Moves `active` for a key that was pressed elsewhere, such as in a filter field. False for other keys. */
  export function navigate(event: KeyboardEvent): boolean {
    const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: page - 1, PageUp: 1 - page };
    if (event.target === element) Object.assign(steps, { Home: -Infinity, End: Infinity });
    if (event.key in steps) active = Math.min(items.length - 1, Math.max(0, active + steps[event.key]));
    else if (event.key === 'Enter' && items[active] !== undefined) onactivate?.(items[active], event);
    else return false;
    event.preventDefault();
    return true;
  }

  /** By as little as it takes; but a row that is far away comes to the middle. */
  function scrollToRow(index: number): void {
    const top = index * rowHeight;
    const isFar = top < element.scrollTop - height || top > element.scrollTop + 2 * height;
    if (isFar) element.scrollTop = top - height / 2;
    else if (top < element.scrollTop) element.scrollTop = top;
    else if (top + rowHeight > element.scrollTop + height) element.scrollTop = top + rowHeight - height;
    scrollTop = element.scrollTop;
    noteEnd();
  }

  function noteEnd(): void {
    isAtEnd = scrollTop + height >= element.scrollHeight - rowHeight;
  }

  function onscroll(): void {
    // The event of a scroll made here comes late, when more rows may have arrived: it says nothing of the user.
    if (element.scrollTop === scrollTop || element.clientHeight === 0) return;
    scrollTop = element.scrollTop;
    noteEnd();
  }

  $effect(() => {
    const index = active;
    if (isLaidOut) untrack(() => (index >= 0 ? scrollToRow(index) : (scrollTop = element.scrollTop)));
  });

  $effect(() => {
    const end = items.length * rowHeight - height;
    if (!followEnd || !isLaidOut || !isAtEnd) return;
    element.scrollTop = end;
    scrollTop = element.scrollTop;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  bind:this={element}
  bind:clientHeight={height}
  class="list"
  {id}
  role={items.length > 0 ? role : 'group'}
  tabindex="0"
  aria-label={label}
  aria-activedescendant={isActiveShown ? `${id}-${active}` : undefined}
  {onscroll}
  onkeydown={(event) => {
    onkeydown?.(event);
    if (!event.defaultPrevented) navigate(event);
  }}
  {...rest}
>
  <div class="extent" style:height="{items.length * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each shown as item, offset (first + offset)}
      {@const index = first + offset}
      <div
        class="row"
        id="{id}-{index}"
        role={role === 'tree' ? 'treeitem' : 'option'}
        aria-selected={index === active}
        style:height="{rowHeight}px"
        onclick={(event) => {
          active = index;
          onactivate?.(item, event);
        }}
        {...rowAttributes?.(item, index)}
      >
        {@render row(item, index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    flex: 1;
    min-height: 0;
    padding: 0 4px;
    overflow: hidden auto;
    overflow-anchor: none;
    outline: none;
  }

  .row {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 8px;
    border-radius: var(--radius);
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
  }

  .row:hover {
    background: var(--hover);
  }

  .row[aria-selected='true'] {
    background: var(--list-selection, var(--selected-idle));
  }

  .list:focus .row[aria-selected='true'] {
    background: var(--selected);
  }

  .list:focus-visible .row[aria-selected='true'],
  .list:focus-visible:not([aria-activedescendant]) {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
</style>
