<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import Save from '@lucide/svelte/icons/save';
  import Sheet from '@lucide/svelte/icons/sheet';
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { untrack } from 'svelte';
  import type { Diagnostic } from '../../main/scs/diagnostic.ts';
  import { documentOf, ScsEditor, ScsView } from '../editor/index.ts';
  import { browser, NOTATIONS } from '../knowledge/browser.svelte.ts';
  import { download } from '../knowledge/download.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import KnowledgeView from '../knowledge/KnowledgeView.svelte';
  import ReadingControls from '../knowledge/ReadingControls.svelte';
  import SelectionBar from '../knowledge/SelectionBar.svelte';
  import { nextLimit } from '../knowledge/view-props.ts';
  import { describeKeys } from '../shell/keys.ts';
  import { errorText, local, remember, request, type TabProps } from '../shell/index.ts';
  import { Button, EmptyState, IconButton, Notice, Segmented } from '../ui/index.ts';
  import { LAST_QUERY, type QueryData, type ResultForm } from './contribution.ts';
  import { t } from './messages.ts';
  import ResultTable from './ResultTable.svelte';
  import { nameOfQuery, saveQueryAs, showSavedQueries } from './saved.ts';

  const FIRST_ROWS = 200;
  const EXAMPLE = 'concept_city _-> _city;;\n_city _=> nrel_population:: _population;;';
  /** Without it, Excel reads Cyrillic in the system's code page. */
  const BYTE_ORDER_MARK = '\ufeff';

  let { data, visible, update }: TabProps<QueryData> = $props();
  let limit = $state(FIRST_ROWS);
  const document = $derived(data.file === undefined ? undefined : documentOf(data.file));
  const text = $derived(document?.text ?? data.text ?? '');
  const name = $derived(data.file ? nameOfQuery(data.file) : t('console'));
  const form = $derived(data.form ?? 'table');
  const result = follow(
    () => (visible && data.asked ? { text: data.asked, language: browser().language, limit } : undefined),
    async (params) => ({ asked: params.text, answer: await request('knowledge.query', params) }),
  );
  const answer = $derived(data.asked ? result.value?.answer : undefined);
  const marks = $derived.by((): Diagnostic[] | undefined => {
    if (!answer || result.value?.asked !== text) return undefined;
    if (!answer.emptiedBy) return answer.errors;
    const message = { en: t('emptiedHere'), ru: t('emptiedHere') };
    return [{ ...answer.emptiedBy.range, file: '', severity: 'warning', code: 'no-match', message }];
  });

  $effect(() => {
    if (document?.isLoaded && data.asked === undefined) untrack(run);
  });

  $effect(() => {
    if (!data.file) remember(LAST_QUERY, data);
  });

  function edit(value: string): void {
    if (document) document.edit(value);
    else update({ ...data, text: value });
  }

  function run(): void {
    limit = FIRST_ROWS;
    update({ ...data, asked: text });
  }

  async function exportCsv(): Promise<void> {
    const csv = await request('knowledge.csv', { text: data.asked!, ...browser().reading });
    download(data.file ? name : 'query', 'csv', new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv' }));
  }
</script>

<div class="question">
  <div class="grow">
    <ScsEditor
      value={text}
      label={t('template')}
      placeholder={EXAMPLE}
      minLines={4}
      diagnostics={marks}
      oninput={edit}
      onsubmit={run}
    />
  </div>
  <div class="actions">
    <Button
      variant="primary"
      icon={Play}
      title="{t('runQuery')} ({describeKeys('Mod+Enter')})"
      disabled={!text.trim()}
      onclick={run}
    >
      {t('run')}
    </Button>
    <div>
      <IconButton
        icon={Save}
        label={t('saveTitle')}
        disabled={document ? !document.isUnsaved : !text.trim()}
        onclick={() => (document ? document.save() : saveQueryAs(text))}
      />
      <IconButton
        icon={FolderOpen}
        label={t('saved')}
        onclick={(event) => showSavedQueries(event.currentTarget)}
      />
    </div>
  </div>
</div>
{#if document?.error}<Notice tone="error" text={errorText(document.error)} />{/if}
<div class="toolbar">
  <Segmented
    label={t('result')}
    options={[{ value: 'table' as ResultForm, label: t('table') }, ...NOTATIONS]}
    value={form}
    onchange={(chosen) => update({ ...data, form: chosen })}
  />
  <span class="muted small truncate grow" role="status">
    {#if answer?.errors.length === 0}{t(answer.stopped ? 'firstMatches' : 'matches', {
        n: answer.total,
      })}{/if}
  </span>
  <IconButton icon={Sheet} label={t('csv')} disabled={!answer?.total} onclick={exportCsv} />
  <ReadingControls />
</div>
<div class="fill">
  {#if !data.asked}
    <EmptyState icon={TextSearch} text={t('intro')} />
  {:else if result.error}
    <Notice tone="error" text={errorText(result.error)} />
  {:else if answer?.errors.length}
    {#each answer.errors.slice(0, 5) as { line, column, message }, index (index)}
      <Notice tone="error" text={t('errorAt', { line, column, message: local(message) })} />
    {/each}
  {:else if answer?.emptiedBy}
    {@const { number, of, text: triple } = answer.emptiedBy}
    <EmptyState text={t(number === 1 ? 'emptiedByFirst' : 'emptiedBy', { number, of })}>
      <ScsView text={triple} />
    </EmptyState>
  {:else if answer?.total === 0}
    <EmptyState text={t('noTriples')} />
  {:else if answer && form === 'table'}
    {#key result.value?.asked}<ResultTable
        {answer}
        onend={() => (limit = nextLimit(answer.rows.length))}
      />{/key}
  {:else if answer && form !== 'table'}
    <KnowledgeView subject={{ query: result.value!.asked }} notation={form} {name} />
  {/if}
</div>
<SelectionBar {visible} />

<style>
  .question {
    display: flex;
    flex: none;
    gap: 8px;
    padding: var(--gutter);
    border-bottom: 1px solid var(--border);
  }

  .actions {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }

  .actions div {
    display: flex;
    justify-content: space-evenly;
  }
</style>
