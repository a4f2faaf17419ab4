<script lang="ts">
  import { isVariable } from '../../main/memory/sc-type.ts';
  import type { Article, Part, Section } from '../../main/workbench/api/knowledge.ts';
  import { showKnowledge } from '../knowledge/browser.svelte.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import ArticleView from './ArticleView.svelte';
  import Frame from './Frame.svelte';
  import LinkBox from './LinkBox.svelte';
  import { markerOf } from './markers.ts';
  import { t } from './messages.ts';
  import Reference from './Reference.svelte';

  interface Props {
    article: Article;
    /** Whether its element is the key one, or only the end of a connector. */
    isKey?: boolean;
    onmore(part: Part<unknown>): void;
  }

  let { article, isKey = false, onmore }: Props = $props();
  const { term, set, frame, texts, sections } = $derived(article);
  const hasBody = $derived(Boolean(term.content ?? set ?? frame ?? texts));
  const hasHead = $derived(term.name !== undefined || !hasBody);
</script>

{#snippet more(part: Part<unknown>)}
  {#if part.more > 0}
    <div><button class="link" onclick={() => onmore(part)}>… {t('more', { n: part.more })}</button></div>
  {/if}
{/snippet}

<!-- A marker stands for one connector, which the pointer can open; the keyboard reaches it in SCg. -->
{#snippet marker(text: string, via?: number)}
  {#if via === undefined}
    <span class="marker">{text}</span>
  {:else}
    <button
      class="marker"
      class:bullet={text === '●'}
      tabindex="-1"
      title={t('showConnector')}
      onclick={() => showKnowledge({ element: via })}
      oncontextmenu={(event) => showElementMenu(event, via)}
    >
      {text}
    </button>
  {/if}
{/snippet}

{#snippet listed(ends: Part<Article>, bullet: string)}
  {#each ends.items as end (end.via)}
    <div class="line">
      {@render marker(bullet, end.via)}
      <div class="grow"><ArticleView article={end} {onmore} /></div>
    </div>
  {/each}
  {@render more(ends)}
{/snippet}

{#snippet section({ type, incoming, attributes, ends }: Section)}
  {@const only = ends.items.length === 1 && ends.more === 0 ? ends.items[0] : undefined}
  {#if attributes.length === 0}
    {@render listed(ends, markerOf(type, incoming))}
  {:else}
    <div class="line">
      {@render marker(markerOf(type, incoming), only?.via)}
      <div class="grow">
        <div class="attributes">
          {#each attributes as { term, arcType }, index (index)}
            <span><Reference {term} />{isVariable(arcType) ? '::' : ':'}</span>
          {/each}
        </div>
        {#if only}<ArticleView article={only} {onmore} />{:else}{@render listed(ends, '●')}{/if}
      </div>
    </div>
  {/if}
{/snippet}

{#if hasHead}<div class:key={isKey}><Reference {term} /></div>{/if}
<div class:line={hasHead && hasBody && !texts}>
  {#if hasHead && hasBody && !texts}{@render marker('=')}{/if}
  <div class="grow">
    {#if term.content}<LinkBox {term} content={term.content} />{/if}
    {#each texts ?? [] as text, index (index)}<LinkBox term={text} content={text.content!} />{/each}
    {#if set}
      <div><button class="brace" onclick={() => showKnowledge({ element: term.id })}>&lbrace;</button></div>
      {@render listed(set, '●')}
      <div class="brace">&rbrace;</div>
    {/if}
    {#if frame}
      <Frame {term}>
        {#each frame.items as inner (inner.term.id)}
          <div class="inner"><ArticleView article={inner} isKey {onmore} /></div>
        {/each}
        {@render more(frame)}
      </Frame>
    {/if}
  </div>
</div>
{#if sections}
  {#each sections.items as each (each.ends.key)}{@render section(each)}{/each}
  {@render more(sections)}
{/if}

<style>
  .key {
    font-style: italic;
    font-weight: 650;
  }

  .line {
    display: flex;
    align-items: flex-start;
  }

  .marker {
    flex: none;
    min-width: 20px;
    padding-right: 4px;
    color: var(--accent);
    font-size: 15px;
    line-height: 22px;
  }

  .bullet {
    font-size: 7px;
    text-indent: 2px;
  }

  .attributes {
    display: flex;
    flex-wrap: wrap;
    column-gap: 8px;
    font-style: italic;
  }

  .brace {
    color: var(--text-muted);
  }

  .inner + .inner {
    margin-top: 8px;
  }
</style>
