<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Lock from '@lucide/svelte/icons/lock';
  import { BASE_FOLDER } from '../../main/workbench/api/files.ts';
  import { isBuiltIn } from '../shell/file-names.ts';
  import { fileIcon } from '../shell/index.ts';
  import { LongName, ToneIcon } from '../ui/index.ts';
  import { t } from './messages.ts';
  import type { TreeRow } from './tree.ts';

  const INDENT = 10;

  let { row, fault, isUnsaved }: { row: TreeRow; fault?: 'error' | 'warning'; isUnsaved: boolean } = $props();
  const Glyph = $derived(row.isFolder ? (row.isOpen ? ChevronDown : ChevronRight) : fileIcon(row.file));
  const isBaseRoot = $derived(row.depth === 0 && isBuiltIn(row.file));
  const label = $derived(isBaseRoot ? row.label.replace(BASE_FOLDER, t('builtIn')) : row.label);
</script>

<span class="guides" style:width="{row.depth * INDENT}px" style:background-size="{INDENT}px"></span>
<Glyph size={14} class="muted" />
<span
  class="name grow"
  class:muted={isBaseRoot}
  style:color={fault && !row.isFolder ? `var(--${fault})` : null}
>
  {#if row.isAlike}<LongName name={label} />{:else}<span class="truncate">{label}</span>{/if}
</span>
{#if isUnsaved}<span class="dot" role="img" aria-label={t('unsaved')} title={t('unsaved')}></span>{/if}
{#if fault && !row.isOpen}
  <span class="fault" role="img" aria-label={t(fault)} title={t(fault)}>
    <ToneIcon tone={fault} size={12} />
  </span>
{/if}
{#if isBaseRoot}<Lock size={12} class="muted" />{/if}

<style>
  .guides {
    flex: none;
    height: 100%;
    margin-right: -6px;
    background-image: linear-gradient(to right, transparent 6px, var(--border) 6px 7px, transparent 7px);
  }

  .dot {
    flex: none;
    width: 6px;
    height: 6px;
    margin: 0 3px;
    border-radius: 50%;
    background: var(--text-muted);
  }

  .name,
  .fault {
    display: flex;
  }
</style>
