<script lang="ts">
  import type { QueryAnswer } from '../../main/workbench/api/knowledge.ts';
  import { browser, showKnowledge } from '../knowledge/browser.svelte.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import Glyph from '../knowledge/Glyph.svelte';
  import { describeContent, isTerm, titleOf } from '../knowledge/terms.ts';
  import { formatNumber } from '../shell/index.ts';
  import { t } from './messages.ts';

  const ROW_HEIGHT = 26;
  const SPARE_ROWS = 8;

  /** `onend` is called while the last rows are in view, so that the next ones can be fetched. */
  let { answer, onend }: { answer: QueryAnswer; onend(): void } = $props();
  let scrollTop = $state(0);
  let height = $state(0);
  const { columns, rows, terms, total } = $derived(answer);
  const count = $derived(Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS);
  const first = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS, rows.length - count)),
  );
  const shown = $derived(rows.slice(first, first + count));

  $effect(() => {
    if (rows.length < total && first + count >= rows.length) onend();
  });

  function textOf(addr: number): string {
    const term = terms[addr];
    if (term.content) return describeContent(term.content);
    return (browser().expert.value ? term.identifier : undefined) ?? titleOf(term);
  }
</script>

<div
  class="scroll"
  bind:clientHeight={height}
  onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
>
  <table
    class="table"
    aria-label={t('table')}
    aria-rowcount={total + 1}
    style:min-width="{columns.length * 140}px"
  >
    <thead>
      <tr>
        <th class="number" scope="col">#</th>
        {#each columns as column (column)}<th class="mono truncate" scope="col">{column}</th>{/each}
      </tr>
    </thead>
    <tbody
      style:--above="{first * ROW_HEIGHT}px"
      style:--below="{(rows.length - first - shown.length) * ROW_HEIGHT}px"
    >
      {#each shown as row, offset (first + offset)}
        <tr aria-rowindex={first + offset + 2} style:height="{ROW_HEIGHT}px">
          <td class="number muted small">{formatNumber(first + offset + 1)}</td>
          {#each row as addr, column (column)}
            <td class:selected={isTerm(terms[addr], browser().selected)}>
              <button
                title={terms[addr].identifier ?? textOf(addr)}
                onfocus={() => (browser().selected = addr)}
                onclick={(event) => event.detail !== 1 && showKnowledge({ element: addr })}
                oncontextmenu={(event) => showElementMenu(event, addr)}
              >
                <Glyph type={terms[addr].type} /><span class="truncate">{textOf(addr)}</span>
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-anchor: none;
  }

  table {
    table-layout: fixed;
  }

  th {
    position: sticky;
    top: 0;
    background: var(--surface-chrome);
  }

  /* They stand for the rows that are out of view. */
  tbody::before,
  tbody::after {
    display: table-row;
    height: var(--above);
    content: '';
  }

  tbody::after {
    height: var(--below);
  }

  td {
    padding-block: 0;
  }

  .number {
    width: 64px;
    padding-left: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .selected {
    background: var(--selected);
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    height: 24px;
  }
</style>
