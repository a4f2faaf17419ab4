<!-- A browser cannot tell a page the path of a folder, so the host lists the folders for this dialog. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import FileCog from '@lucide/svelte/icons/file-cog';
  import Folder from '@lucide/svelte/icons/folder';
  import { onMount } from 'svelte';
  import type { FolderListing } from '../../main/workbench/api/app.ts';
  import { errorText, request } from '../shell/index.ts';
  import { Button, Dialog, EmptyState, IconButton, VirtualList } from '../ui/index.ts';
  import { t } from './messages.ts';

  interface Props {
    title: string;
    action: string;
    from?: string;
    /** If it throws, the dialog shows why and stays open. */
    accept?(path: string): unknown;
    close(path?: string): void;
  }

  let { title, action, from, accept, close }: Props = $props();
  let listing: FolderListing | undefined = $state.raw();
  let path = $state('');
  let error = $state('');
  let active = $state(-1);

  onMount(() => void enter(from));

  async function enter(folder?: string): Promise<void> {
    const typed = path;
    try {
      listing = await request('app.browse', { path: folder });
      if (path === typed) path = listing.path;
      active = -1;
      error = '';
    } catch (cause) {
      error = errorText(cause);
    }
  }

  /** The list follows the text as far as that names a folder. */
  async function followTyping(): Promise<void> {
    const typed = path;
    error = '';
    const found = await request('app.browse', { path: typed }).catch(() => listing);
    if (path === typed) listing = found;
  }

  async function submit(): Promise<void> {
    try {
      await accept?.(path.trim());
      close(path.trim());
    } catch (cause) {
      error = errorText(cause);
    }
  }

  function goUp(): void {
    if (listing?.parent) void enter(listing.parent);
  }
</script>

<Dialog {title} width={560} oncancel={close} onsubmit={submit}>
  <div class="path">
    <IconButton icon={ArrowUp} label={t('parent')} disabled={!listing?.parent} onclick={goUp} />
    <input
      class="grow"
      bind:value={path}
      aria-label={t('path')}
      aria-invalid={error !== ''}
      spellcheck="false"
      oninput={followTyping}
    />
  </div>
  <div class="folders">
    <VirtualList
      bind:active
      items={listing?.entries ?? []}
      label={t('folders')}
      rowHeight={26}
      onactivate={(entry) => (entry.isFolder ? enter(entry.path) : (path = entry.path))}
      onkeydown={({ key }) => key === 'Backspace' && goUp()}
    >
      {#snippet row(entry)}
        {@const Glyph = entry.isFolder ? Folder : FileCog}
        <Glyph size={14} class="muted" /><span class="truncate">{entry.name}</span>
      {/snippet}
    </VirtualList>
    {#if listing?.entries.length === 0}<div class="empty"><EmptyState text={t('noFolders')} /></div>{/if}
  </div>
  {#if error}<p class="small error" role="alert">{error}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary" disabled={path.trim() === ''}>{action}</Button>
  {/snippet}
</Dialog>

<style>
  .path {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  .folders {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 280px;
    padding: 4px 0;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .empty {
    position: absolute;
    inset: 0;
    display: flex;
  }

  .error {
    color: var(--error);
  }
</style>
