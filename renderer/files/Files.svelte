<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import CopyMinus from '@lucide/svelte/icons/copy-minus';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { untrack } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { problems } from '../problems/problem-list.svelte.ts';
  import { fileIndex } from '../shell/file-index.ts';
  import { isBuiltIn, isWithin } from '../shell/file-names.ts';
  import { errorText, folderOf, openFile, runCommand, tabs } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import { Button, IconButton, Notice, showMenu, ViewHeader, VirtualList } from '../ui/index.ts';
  import { fileMenu, folderAt } from './file-menu.ts';
  import { fileTree } from './file-tree.svelte.ts';
  import FileRow from './FileRow.svelte';
  import { t } from './messages.ts';
  import { dropInto } from './operations.ts';
  import { onTreeKey } from './tree-keys.ts';
  import { ancestorsOf, type TreeRow } from './tree.ts';

  const BUTTONS = [
    { icon: FilePlus, name: 'newFile' },
    { icon: FolderPlus, name: 'newFolder' },
    { icon: ArchiveRestore, name: 'restore' },
    { icon: CopyMinus, name: 'collapse' },
  ] as const;

  const listId = $props.id();
  let dragged: string | undefined;
  let dropFolder: string | undefined = $state();

  const activeFile = $derived(tabs.active?.file);
  const unsaved = $derived(new Set(registry.documents?.unsavedFiles()));
  const isListed = $derived(fileIndex.value !== undefined);
  const isEmpty = $derived(isListed && fileTree.rows.every(({ file }) => isBuiltIn(file)));

  /** Errors come last, so that they win over warnings. */
  const faults = $derived(
    new Map(
      (['warning', 'error'] as const).flatMap((severity) =>
        problems.byFile
          .filter((group) => group.problems.some((problem) => problem.severity === severity))
          .flatMap(({ file }) => [file, ...ancestorsOf(file)].map((place) => [place, severity] as const)),
      ),
    ),
  );

  $effect(() => {
    if (activeFile && isListed) untrack(() => fileTree.reveal(activeFile));
  });

  /** A click is only a look, and leaves the keyboard in the tree; Enter or a double click goes to the text. */
  function activate(row: TreeRow, event: MouseEvent | KeyboardEvent): void {
    if (row.isFolder) return fileTree.setOpen(row.file, !row.isOpen);
    const beside = event.ctrlKey || event.metaKey;
    const isLook = event.detail === 1 && !beside;
    openFile(row.file, undefined, { beside, preview: isLook, focus: !isLook });
  }

  function showFileMenu(event: MouseEvent, row?: TreeRow): Promise<void> {
    event.stopPropagation();
    if (row) fileTree.selected = row.file;
    return showMenu(event, ...fileMenu(row));
  }

  function showMenuByKey(event: KeyboardEvent): void {
    event.preventDefault();
    const element = document.getElementById(`${listId}-${fileTree.selectedIndex}`);
    void showMenu(element ?? (event.currentTarget as Element), ...fileMenu(fileTree.selectedRow));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) showMenuByKey(event);
    else onTreeKey(event);
  }

  function dragOver(event: DragEvent, row?: TreeRow): void {
    event.stopPropagation();
    const folder = folderAt(row);
    const isUseless = !dragged || isWithin(folder, dragged) || folder === folderOf(dragged);
    dropFolder = isUseless || (row && isBuiltIn(row.file)) ? undefined : folder;
    if (dropFolder !== undefined) event.preventDefault();
  }

  function rowAttributes(row: TreeRow): HTMLAttributes<HTMLDivElement> {
    return {
      'aria-level': row.depth + 1,
      'aria-posinset': row.position,
      'aria-setsize': row.siblings,
      'aria-expanded': row.isFolder ? row.isOpen : undefined,
      'data-drop': (dropFolder && isWithin(row.file, dropFolder)) || undefined,
      title: row.file,
      draggable: !isBuiltIn(row.file),
      oncontextmenu: (event) => showFileMenu(event, row),
      ondragstart: () => (dragged = row.file),
      ondragend: () => (dragged = dropFolder = undefined),
      ondragover: (event) => dragOver(event, row),
    };
  }
</script>

<ViewHeader title={t('files')}>
  {#each BUTTONS as { icon, name } (name)}
    <IconButton {icon} label={t(name)} onclick={() => runCommand(`files.${name}`)} />
  {/each}
</ViewHeader>
{#if fileIndex.error}
  <Notice tone="error" text={errorText(fileIndex.error)} />
{:else if fileIndex.value?.truncated}
  <Notice tone="warning" text={t('truncated')} />
{:else if isEmpty}
  <div class="empty">
    <p class="muted">{t('empty')}</p>
    <Button variant="primary" icon={FilePlus} onclick={() => runCommand('files.newFile')}>
      {t('newFile')}
    </Button>
  </div>
{/if}
<div class="fill tree">
  <VirtualList
    bind:active={() => fileTree.selectedIndex, (index) => (fileTree.selected = fileTree.rows[index]?.file)}
    id={listId}
    role="tree"
    items={fileTree.rows}
    label={t('files')}
    data-drop={dropFolder === '' || undefined}
    {rowAttributes}
    {onkeydown}
    onactivate={activate}
    oncontextmenu={showFileMenu}
    ondragover={dragOver}
    ondrop={() => dragged && dropFolder !== undefined && dropInto(dragged, dropFolder)}
  >
    {#snippet row(item)}
      <FileRow row={item} fault={faults.get(item.file)} isUnsaved={unsaved.has(item.file)} />
    {/snippet}
  </VirtualList>
</div>

<style>
  .empty {
    display: grid;
    gap: 12px;
    padding: 4px var(--gutter) 16px;
  }

  .tree :global([data-drop]) {
    border-radius: 0;
    background: var(--accent-soft);
  }
</style>
