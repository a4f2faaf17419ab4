<script lang="ts">
  import TextSearch from '@lucide/svelte/icons/text-search';
  import type { Hit } from '../../main/workbench/api/knowledge.ts';
  import { errorText, request, runCommand } from '../shell/index.ts';
  import { EmptyState, IconButton, ViewHeader, VirtualList } from '../ui/index.ts';
  import { browser, showKnowledge } from './browser.svelte.ts';
  import { showElementMenu } from './element-menu.ts';
  import { follow } from './follow.svelte.ts';
  import Glyph from './Glyph.svelte';
  import { t } from './messages.ts';
  import OverviewTree from './OverviewTree.svelte';
  import { titleOf } from './terms.ts';
  import { nextLimit } from './view-props.ts';

  const FIRST_HITS = 100;
  const listId = $props.id();

  let text = $state('');
  let limit = $state(FIRST_HITS);
  let active = $state(0);
  let width = $state(0);
  let list: VirtualList<Hit | 'more'> | undefined = $state();
  const words = $derived(text.trim());
  const found = follow(
    () => (width > 0 ? { text: words, language: browser().language, limit } : undefined),
    async (params) => (params.text ? request('knowledge.search', params) : null),
  );
  const result = $derived(words ? found.value : null);
  const more = $derived(result ? result.total - result.hits.length : 0);
  const rows = $derived<(Hit | 'more')[]>([...(result?.hits ?? []), ...(more > 0 ? ['more' as const] : [])]);

  function activate(row: Hit | 'more'): void {
    if (row === 'more') limit = nextLimit(limit);
    else showKnowledge({ element: row.term.id }, { focus: false });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') text = '';
    else list?.navigate(event);
  }

  /** A name with the text that matched below it; or a text, with the element that it tells about. */
  function linesOf({ term, excerpt, owner }: Hit): [string, string] {
    if (term.name === undefined) return [excerpt, owner ? titleOf(owner) : ''];
    return [term.name, excerpt.trim() === term.name ? (term.identifier ?? '') : excerpt];
  }
</script>

<div class="fill" bind:clientWidth={width}>
  <ViewHeader title={t('knowledge')}>
    <IconButton icon={TextSearch} label={t('queryConsole')} onclick={() => runCommand('query.open')} />
  </ViewHeader>
  <input
    role="combobox"
    aria-label={t('find')}
    aria-expanded={rows.length > 0}
    aria-controls={listId}
    aria-activedescendant={rows.length > 0 ? `${listId}-${active}` : undefined}
    placeholder={t('findHint')}
    spellcheck="false"
    bind:value={text}
    oninput={() => ([active, limit] = [0, FIRST_HITS])}
    {onkeydown}
  />
  {#if words && found.error}
    <EmptyState text={errorText(found.error)} />
  {:else if result?.total === 0}
    <EmptyState text={t('nothingFound')} />
  {:else if result}
    <p class="small">
      <span class="muted grow" role="status">{t('found', { n: result.total })}</span>
      <button class="link" onclick={() => showKnowledge({ search: words })}>{t('showResults')}</button>
    </p>
    <VirtualList
      bind:this={list}
      bind:active
      id={listId}
      items={rows}
      label={t('results')}
      rowHeight={40}
      onactivate={activate}
      rowAttributes={(hit) => ({
        oncontextmenu: (event) => hit !== 'more' && showElementMenu(event, hit.term.id),
      })}
    >
      {#snippet row(hit)}
        {#if hit === 'more'}
          <span class="link">{t('more', { n: more })}</span>
        {:else}
          {@const [first, second] = linesOf(hit)}
          <Glyph type={hit.term.type} />
          <div class="lines grow" title={first}>
            <div class="truncate">{first}</div>
            {#if second !== first}<div class="truncate muted small">{second}</div>{/if}
          </div>
        {/if}
      {/snippet}
    </VirtualList>
  {/if}
  <div class="fill" hidden={Boolean(result)}><OverviewTree visible={width > 0 && !result} /></div>
</div>

<style>
  input {
    flex: none;
    margin: 0 var(--gutter) 6px;
  }

  p {
    display: flex;
    padding: 0 var(--gutter) 4px;
  }

  .lines {
    line-height: 1.3;
  }
</style>
