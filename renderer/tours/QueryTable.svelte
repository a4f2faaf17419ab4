<!-- The matches of a template, live and in large type. -->
<script lang="ts">
  import { browser } from '../knowledge/browser.svelte.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import { describeContent, titleOf } from '../knowledge/terms.ts';
  import { errorText, local, request } from '../shell/index.ts';
  import { EmptyState } from '../ui/index.ts';
  import Code from './Code.svelte';
  import { t } from './messages.ts';
  import { MOST_ROWS } from './player.svelte.ts';

  /** The rows that are not among those `before` are marked. */
  let { text, before }: { text: string; before?: number[][] } = $props();
  const result = follow(
    () => ({ text, language: browser().language, limit: MOST_ROWS }),
    (params) => request('knowledge.query', params),
  );

  /** Sorted, so that a row stays in its place while its last columns change. */
  const rows = $derived.by(() => {
    const { rows = [], terms = {} } = result.value ?? {};
    const textOf = (addr: number): string => {
      const { content } = terms[addr];
      return content ? describeContent(content) : titleOf(terms[addr]);
    };
    const { compare } = new Intl.Collator(browser().language, { numeric: true });
    const known = before?.map(String);
    return rows
      .map((row) => ({ cells: row.map(textOf), changed: known?.includes(String(row)) === false }))
      .sort((a, b) => compare(a.cells.join('\t'), b.cells.join('\t')));
  });
</script>

<div class="question"><Code {text} language="scs" /></div>
{#if result.error}
  <EmptyState text={errorText(result.error)} />
{:else if result.value?.errors.length}
  <EmptyState text={local(result.value.errors[0].message)} />
{:else if result.value?.total === 0}
  <EmptyState text={t('noMatches')} />
{:else if result.value}
  {@const { columns, total } = result.value}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          {#each columns as column (column)}<th class="mono" scope="col">{column}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { cells, changed }, index (index)}
          <tr class:changed>
            {#each cells as cell, column (column)}<td>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if total > rows.length}<p class="muted">{t('firstMatches', { n: rows.length, total })}</p>{/if}
  </div>
{/if}

<style>
  .question,
  p {
    padding: 0.75em 1.25em;
  }

  table {
    --gutter: calc(1.25 * var(--unit));
    font-size: 1.3em;
    table-layout: fixed;
  }

  .changed {
    background: var(--accent-soft);
    font-weight: 600;
  }

  td {
    padding-block: 0.25em;
    white-space: pre-line;
  }
</style>
