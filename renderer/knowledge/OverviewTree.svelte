<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { errorText, formatNumber, remembered, request } from '../shell/index.ts';
  import { EmptyState, VirtualList } from '../ui/index.ts';
  import { browser, showKnowledge } from './browser.svelte.ts';
  import { showElementMenu } from './element-menu.ts';
  import { follow } from './follow.svelte.ts';
  import Glyph from './Glyph.svelte';
  import { t } from './messages.ts';
  import { overviewRows, type Row } from './overview-rows.ts';

  let { visible }: { visible: boolean } = $props();
  let active = $state(-1);
  const open = remembered('knowledge.overview', ['classes']);
  const overview = follow(
    () => (visible ? { language: browser().language } : undefined),
    (params) => request('knowledge.overview', params),
  );
  const rows = $derived(overview.value ? overviewRows(overview.value, new Set(open.value)) : []);

  function toggle({ path, isOpen }: Row): void {
    if (isOpen !== undefined)
      open.value = isOpen ? open.value.filter((other) => other !== path) : [...open.value, path];
  }

  function activate(row: Row, event: Event): void {
    const isOnChevron = (event.target as Element).closest('.chevron') !== null;
    if (!row.entry || (isOnChevron && row.isOpen !== undefined)) return toggle(row);
    if (row.isOpen === false) toggle(row);
    showKnowledge({ element: row.entry.id }, { focus: false });
  }

  function onkeydown(event: KeyboardEvent): void {
    const row = rows[active];
    if (!row || event.altKey || (event.key !== 'ArrowRight' && event.key !== 'ArrowLeft')) return;
    event.preventDefault();
    const opens = event.key === 'ArrowRight';
    if (row.isOpen === !opens) toggle(row);
    else if (opens && row.isOpen) active = Math.min(active + 1, rows.length - 1);
    else if (!opens && row.depth > 0)
      active = rows.findLastIndex(({ depth }, at) => at < active && depth < row.depth);
  }

  const countTitle = ({ group, count }: Row): string =>
    t(`${group === 'hierarchy' ? 'classes' : group}Count`, { n: count });
</script>

{#if overview.error}<EmptyState text={errorText(overview.error)} />{/if}
<VirtualList
  items={rows}
  label={t('overview')}
  role="tree"
  bind:active
  onactivate={activate}
  {onkeydown}
  rowAttributes={({ depth, isOpen, entry }) => ({
    'aria-level': depth + 1,
    'aria-expanded': isOpen,
    oncontextmenu: (event) => entry && showElementMenu(event, entry.id),
  })}
>
  {#snippet row(item)}
    <span class="chevron muted" style:margin-left="{Math.max(0, item.depth - 1) * 12 - 4}px">
      {#if item.isOpen}<ChevronDown size={14} />{:else if item.isOpen === false}<ChevronRight
          size={14}
        />{/if}
    </span>
    {#if item.entry}
      <Glyph type={item.entry.type} />
      <span class="truncate grow" title={item.entry.name}>{item.entry.name}</span>
      <span class="count muted small" title={countTitle(item)}>{formatNumber(item.count)}</span>
    {:else if item.depth === 0}
      <span class="heading truncate grow">{t(item.group)}</span>
      <span class="count muted small">{formatNumber(item.count)}</span>
    {:else}
      <span class="muted truncate">{t('unlisted', { n: item.count })}</span>
    {/if}
  {/snippet}
</VirtualList>

<style>
  .chevron {
    display: flex;
    flex: none;
    align-items: center;
    width: 14px;
    height: 100%;
  }

  .heading {
    font-weight: 600;
  }

  .count {
    font-variant-numeric: tabular-nums;
  }
</style>
