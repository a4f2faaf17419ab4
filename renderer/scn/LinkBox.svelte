<!-- A link's content in its box. The corner mark leads to the link itself. -->
<script lang="ts">
  import type { Content, Term } from '../../main/workbench/api/knowledge.ts';
  import { browser, showKnowledge } from '../knowledge/browser.svelte.ts';
  import { loadContent } from '../knowledge/contents.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import { describeContent, isTerm } from '../knowledge/terms.ts';
  import { isVariable } from '../../main/memory/sc-type.ts';
  import HtmlPage from './HtmlPage.svelte';
  import { t } from './messages.ts';

  let { term, content }: { term: Term; content: Content } = $props();
  let isUnfolded = $state(false);
  let whole: string | undefined = $state();
  const needsWhole = $derived(
    content.kind === 'image' || content.kind === 'html' || (isUnfolded && content.cut),
  );

  $effect(() => {
    let isCurrent = true;
    const show = (loaded?: string): void => void (isCurrent && (whole = loaded));
    // It fails only when the link is gone, and then so is this box.
    if (needsWhole) loadContent(term.id, content).then(show, () => show());
    else show();
    return () => (isCurrent = false);
  });
</script>

<div class="box" class:variable={isVariable(term.type)} class:selected={isTerm(term, browser().selected)}>
  <button
    class="corner"
    aria-label={t('showLink')}
    title={t('showLink')}
    onclick={() => showKnowledge({ element: term.id })}
    oncontextmenu={(event) => showElementMenu(event, term.id)}
  ></button>
  {#if content.kind === 'image' && whole?.startsWith('data:image/')}
    <img src={whole} alt={term.name ?? describeContent(content)} />
  {:else if content.kind === 'html' && whole !== undefined}
    <HtmlPage html={whole} />
  {:else}
    <span class:muted={content.kind !== 'text'}>
      {(content.kind === 'text' && whole) || describeContent(content).trim()}
    </span>
    {#if content.kind === 'text' && content.cut && !isUnfolded}
      <button class="link" onclick={() => (isUnfolded = true)}>… {t('wholeText')}</button>
    {/if}
  {/if}
</div>

<style>
  .box {
    position: relative;
    width: fit-content;
    min-width: 24px;
    max-width: min(100%, 84ch);
    min-height: 22px;
    margin: 1px 0;
    padding: 0 8px 0 10px;
    border: 1px solid var(--border-strong);
    background: var(--surface-chrome);
    line-height: 20px;
    overflow-wrap: anywhere;
  }

  .variable {
    border-style: dashed;
  }

  .selected {
    border-color: var(--accent);
  }

  span {
    white-space: pre-line;
  }

  .corner {
    position: absolute;
    top: 0;
    left: 0;
    width: 12px;
    height: 12px;
    background: linear-gradient(135deg, currentColor 25%, transparent 26%);
    color: var(--text-muted);
  }

  .corner:hover {
    background: linear-gradient(135deg, var(--accent) 40%, transparent 41%);
  }

  img {
    display: block;
    max-width: min(100%, 300px);
    max-height: 300px;
    margin: 8px 0;
  }
</style>
