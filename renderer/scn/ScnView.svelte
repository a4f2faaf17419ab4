<script lang="ts">
  import { WHOLE, type Limits, type Part } from '../../main/workbench/api/knowledge.ts';
  import { browser } from '../knowledge/browser.svelte.ts';
  import { follow } from '../knowledge/follow.svelte.ts';
  import { t } from '../knowledge/messages.ts';
  import MoreNotice from '../knowledge/MoreNotice.svelte';
  import { nextLimit, type ViewProps } from '../knowledge/view-props.ts';
  import { errorText, request } from '../shell/index.ts';
  import { EmptyState } from '../ui/index.ts';
  import ArticleView from './ArticleView.svelte';

  let { subject, visible, name }: ViewProps = $props();
  let limits: Limits = $state.raw({});
  const articles = follow(
    () => (visible ? { subject, limits, ...browser().reading } : undefined),
    (params) => request('knowledge.articles', params),
  );

  function showMore({ key, items }: Part<unknown>): void {
    limits = { ...limits, [key]: nextLimit(Math.max(items.length, limits[key] ?? 0)) };
  }
</script>

{#if articles.error}
  <EmptyState text={errorText(articles.error)} />
{:else if articles.value?.items.length === 0}
  <EmptyState text={t('nothingToShow')} />
{:else if articles.value}
  {@const { items, more } = articles.value}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" role="region" aria-label="SCn: {name}" tabindex="0">
    {#each items as article (article.term.id)}
      <article><ArticleView {article} isKey onmore={showMore} /></article>
    {/each}
  </div>
  <MoreNotice {more} onmore={() => showMore({ key: WHOLE, items, more })} />
{/if}

<style>
  div {
    padding: 16px 20px;
    line-height: 22px;
  }

  article + article {
    margin-top: 16px;
  }

  article > :global(.key) {
    font-size: 1.15em;
  }
</style>
