<!-- The panel is short, so it holds a result's texts and its SCs; articles and pictures open in a tab. -->
<script lang="ts">
  import { isLink } from '../../main/memory/sc-type.ts';
  import type { ActionResult } from '../../main/workbench/api/actions.ts';
  import type { Term } from '../../main/workbench/api/knowledge.ts';
  import { ScsView } from '../editor/index.ts';
  import { NOTATIONS } from '../knowledge/browser.svelte.ts';
  import { showKnowledge } from '../knowledge/index.ts';
  import { describeContent } from '../knowledge/terms.ts';
  import { app, errorText, request } from '../shell/index.ts';
  import { t } from './messages.ts';
  import { gistOf } from './result-text.ts';

  const LONGEST_TEXT = 10_000;

  let { action, structure }: { action: number; structure: number } = $props();

  /** A term has only the beginning of a long text, and a page without its tags. */
  async function textOf({ id, content }: Term): Promise<string> {
    if (!content) return '';
    const isPartial = content.kind === 'html' || (content.kind === 'text' && content.cut);
    const text = isPartial ? await request('knowledge.content', { link: id }) : describeContent(content);
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  }

  async function load(): Promise<(ActionResult & { texts: string[] }) | undefined> {
    const result = await request('actions.result', { action });
    if (!result) return undefined;
    const elements = result.nodes.map(({ addr }) => addr);
    const terms = await request('knowledge.terms', { elements, language: app.language });
    const links = terms.filter((term): term is Term => term !== null && isLink(term.type));
    // A few texts among many nodes are details of a construction, and not the answer.
    const isAnswer = links.length === 1 || links.length >= elements.length / 2;
    return { ...result, texts: isAnswer ? await Promise.all(links.map(textOf)) : [] };
  }

  const loading = load();
</script>

{#await loading then result}
  {#if result}
    <section class:empty={result.size === 0} aria-label={t('result')}>
      <header>
        <h3 class="caption">{t('result')}</h3>
        <span class="small muted truncate grow">
          {result.size > 0 ? t('elements', { n: result.size }) : t('emptyResult')}
        </span>
        {#each result.size > 0 ? NOTATIONS : [] as { value, label } (value)}
          <button
            type="button"
            class="link small"
            aria-label={t('openAs', { notation: label })}
            title={t('openAs', { notation: label })}
            onclick={() => showKnowledge({ structure }, { notation: value })}
          >
            {label}
          </button>
        {/each}
      </header>
      {#each result.texts as text, index (index)}<blockquote>{text}</blockquote>{/each}
      {#if result.texts.length < result.size}
        <ScsView text={gistOf(result.scs)} onname={(element) => showKnowledge({ element })} />
      {/if}
      {#if result.isCut}<p class="small muted">{t('resultCut')}</p>{/if}
    </section>
  {/if}
{:catch error}
  <p role="alert">{errorText(error)}</p>
{/await}

<style>
  section.empty {
    flex: 0 0 100%;
  }

  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--row-height);
  }

  header button {
    height: 100%;
  }

  blockquote {
    margin: 0 0 6px;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: 14px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
