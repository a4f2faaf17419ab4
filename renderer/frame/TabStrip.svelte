<script lang="ts" module>
  let dragged: Tab | undefined;
</script>

<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import X from '@lucide/svelte/icons/x';
  import { isEnabled } from '../shell/commands.ts';
  import { baseName, folderOf, runCommand, tabs } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import type { Side, Tab } from '../shell/tabs.svelte.ts';
  import { IconButton, showMenu } from '../ui/index.ts';
  import { commandItems } from './command-menu.ts';
  import { t } from './messages.ts';
  import { moveAlongTabs } from './tab-keys.ts';

  const MIDDLE_BUTTON = 1;

  let { side, shown }: { side: Side; shown: Tab } = $props();
  const isActive = $derived(tabs.activeSide === side);
  const buttons = $derived(registry.commands.filter((command) => command.tabIcon && isEnabled(command)));
  const titleOf = (tab: Tab): string => tab.kind.title(tab.data);

  /** The folder that tells two files of one name apart. */
  function distinction(tab: Tab): string {
    const hasTwin = tabs.all.some((other) => other.file !== tab.file && titleOf(other) === titleOf(tab));
    return hasTwin && tab.file ? baseName(folderOf(tab.file)) : '';
  }

  /** Also when the strip narrows, as it does for a tab that opens beside. */
  function keepInView(tab: HTMLElement): () => void {
    const observer = new ResizeObserver(() => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
    observer.observe(tab.parentElement!);
    return () => observer.disconnect();
  }

  function onkeydown(event: KeyboardEvent): void {
    const index = moveAlongTabs(event);
    if (index !== undefined) tabs.show(tabs.on(side)[index], false);
    else if (event.key === 'Delete') void runCommand('tabs.close');
  }

  function onclick(event: MouseEvent, tab: Tab): void {
    const isOnCross = (event.target as Element).closest('.close') !== null;
    if (isOnCross || event.button === MIDDLE_BUTTON) void tabs.leave(tab);
    else if (event.button === 0) tabs.show(tab);
  }

  function showTabMenu(event: MouseEvent, tab: Tab): Promise<void> {
    tabs.show(tab, false);
    tabs.activeSide = side;
    return showMenu(
      event,
      commandItems('tabs.close', 'tabs.closeOthers', 'tabs.closeAll'),
      commandItems('tabs.moveAside', 'files.reveal'),
    );
  }

  function drop(event: DragEvent, before?: Tab): void {
    event.stopPropagation();
    if (dragged) tabs.move(dragged, side, before);
  }
</script>

<div class="strip" class:active={isActive}>
  <div
    class="grow"
    role="tablist"
    tabindex="-1"
    aria-label={t(`${side}Tabs`)}
    {onkeydown}
    onwheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
    ondragover={(event) => dragged && event.preventDefault()}
    ondrop={drop}
  >
    {#each tabs.on(side) as tab (tab)}
      {@const Glyph = tab.kind.icon(tab.data)}
      <button
        role="tab"
        class:preview={tab.preview}
        class:unsaved={tab.isUnsaved}
        aria-selected={tab === shown}
        tabindex={tab === shown ? 0 : -1}
        title={tab.file}
        draggable="true"
        onclick={(event) => onclick(event, tab)}
        onauxclick={(event) => onclick(event, tab)}
        ondblclick={() => (tab.preview = false)}
        oncontextmenu={(event) => showTabMenu(event, tab)}
        ondragstart={() => (dragged = tab)}
        ondragend={() => (dragged = undefined)}
        ondrop={(event) => drop(event, tab)}
        {@attach tab === shown && keepInView}
      >
        <Glyph size={14} />
        <span class="title truncate">{titleOf(tab)}</span>
        {#if distinction(tab)}<span class="muted small truncate">{distinction(tab)}</span>{/if}
        {#if tab.isUnsaved}<span class="visually-hidden">{t('unsaved')}</span>{/if}
        <span class="close" title={t('closeTab')} aria-hidden="true"><X size={13} /></span>
      </button>
    {/each}
  </div>
  {#if isActive}
    <div class="buttons">
      {#each buttons as command (command.id)}
        <IconButton
          icon={command.tabIcon!}
          label={command.title()}
          keys={command.keys?.[0]}
          onclick={() => runCommand(command.id)}
        />
      {/each}
      {#if tabs.all.length > 1}
        <IconButton
          icon={Columns2}
          label={t('moveTab')}
          keys="Mod+Backslash"
          onclick={() => runCommand('tabs.moveAside')}
        />
      {/if}
    </div>
  {/if}
</div>

<style>
  .strip {
    display: flex;
    flex: none;
    height: var(--bar-height);
    background: var(--surface-chrome);
    box-shadow: inset 0 -1px var(--border);
    user-select: none;
  }

  [role='tablist'] {
    display: flex;
    overflow-x: auto;
    scrollbar-width: none;
  }

  [role='tab'] {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    max-width: min(320px, 100%);
    padding: 0 6px 0 12px;
    border-right: 1px solid var(--border);
    color: var(--text-muted);
  }

  [role='tab']:hover {
    color: var(--text);
  }

  [aria-selected='true'] {
    background: var(--surface);
    color: var(--text);
  }

  .active [aria-selected='true'] {
    box-shadow: inset 0 2px var(--accent);
  }

  .preview .title {
    padding-right: 2px;
    font-style: italic;
  }

  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: 18px;
    height: 18px;
    border-radius: 4px;
    color: var(--text-muted);
    opacity: 0;
  }

  :is([role='tab']:hover, [aria-selected='true'], .unsaved) > .close {
    opacity: 1;
  }

  .close:hover {
    background: var(--selected-idle);
    color: var(--text);
  }

  .unsaved .close:not(:hover) {
    background: radial-gradient(circle, var(--text) 3.5px, transparent 4.2px);
    color: transparent;
  }

  .buttons {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 0 6px;
  }
</style>
