<!-- Places in files, such as problems or matches, as a tree of two levels. Choosing one opens it. -->
<script lang="ts" generics="Item extends Range">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Range } from '../../main/scs/diagnostic.ts';
  import { openFile } from '../shell/tabs.svelte.ts';
  import FileHeading from './FileHeading.svelte';
  import { showMenu, type MenuItem } from './menus.ts';
  import VirtualList from './VirtualList.svelte';

  interface Row {
    file: string;
    count: number;
    item?: Item;
  }

  interface Props {
    label: string;
    groups: { file: string; items: Item[] }[];
    /** Takes the focus when its view is shown, although a field comes before it. */
    autofocus?: boolean;
    place: Snippet<[Item]>;
    menu(file: string, item?: Item): MenuItem[];
    /** The Delete key was pressed on this file or in it. */
    ondelete?(file: string): void;
  }

  let { label, groups, autofocus, place, menu, ondelete }: Props = $props();
  let list: VirtualList<Row>;
  let active = $state(-1);
  const closed = new SvelteSet<string>();

  const rows: Row[] = $derived(
    groups.flatMap(({ file, items }) => {
      const heading = { file, count: items.length };
      return closed.has(file) ? heading : [heading, ...items.map((item) => ({ ...heading, item }))];
    }),
  );

  /** Goes to the first place, as from a field above the list. */
  export function enter(): void {
    active = Math.min(1, rows.length - 1);
    list.focus();
  }

  function activate({ file, item }: Row, event: MouseEvent | KeyboardEvent): void {
    if (!item) return void (closed.delete(file) || closed.add(file));
    const { line, column, endLine, endColumn } = item;
    openFile(file, { line, column, endLine, endColumn }, { preview: event.detail === 1 });
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const row = rows[active];
    if (!row) return;
    if (key === 'Delete') ondelete?.(row.file);
    else if (key === 'ArrowRight') closed.delete(row.file);
    else if (key === 'ArrowLeft' && row.item) active = rows.findIndex(({ file }) => file === row.file);
    else if (key === 'ArrowLeft') closed.add(row.file);
  }

  /** A row has made itself active by now, unless the menu was asked for by its key. */
  function oncontextmenu(event: MouseEvent): void {
    const items = rows[active] ? menu(rows[active].file, rows[active].item) : [];
    if (items.length > 0) void showMenu(event, items);
  }
</script>

<VirtualList
  bind:this={list}
  bind:active
  role="tree"
  items={rows}
  {label}
  data-autofocus={autofocus || undefined}
  {onkeydown}
  {oncontextmenu}
  onactivate={activate}
  rowAttributes={({ file, item }, index) => ({
    'aria-level': item ? 2 : 1,
    'aria-expanded': item ? undefined : !closed.has(file),
    title: item ? undefined : file,
    oncontextmenu: () => (active = index),
  })}
>
  {#snippet row({ file, count, item })}
    {#if item}
      <span class="indent"></span>{@render place(item)}
    {:else}
      <FileHeading {file} {count} isOpen={!closed.has(file)} />
    {/if}
  {/snippet}
</VirtualList>

<style>
  .indent {
    flex: 0 0 14px;
  }
</style>
