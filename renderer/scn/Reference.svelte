<!-- An element's name, which leads to its article. A connector is written out in round brackets. -->
<script lang="ts">
  import type { Term } from '../../main/workbench/api/knowledge.ts';
  import { browser, showKnowledge } from '../knowledge/browser.svelte.ts';
  import { showElementMenu } from '../knowledge/element-menu.ts';
  import { colourOf, describeType, isTerm, titleOf } from '../knowledge/terms.ts';
  import { markerOf } from './markers.ts';
  import Reference from './Reference.svelte';

  let { term }: { term: Term } = $props();
  const isWrittenOut = $derived(term.ends !== undefined && term.name === undefined);
</script>

{#snippet link(text: string, colour: string | undefined)}
  <button
    style:color={colour}
    aria-current={isTerm(term, browser().selected) || undefined}
    title={[term.identifier, describeType(term.type)].filter(Boolean).join(' · ')}
    onclick={() => showKnowledge({ element: term.id })}
    oncontextmenu={(event) => showElementMenu(event, term.id)}
  >
    {text}
  </button>
{/snippet}

{#if isWrittenOut}
  <span>
    (<Reference term={term.ends![0]} />
    {@render link(markerOf(term.type, false), 'var(--accent)')}
    <Reference term={term.ends![1]} />)
  </span>
{:else}
  {@render link(titleOf(term), colourOf(term.type))}
{/if}

<style>
  button {
    border-radius: 2px;
    vertical-align: top;
    overflow-wrap: anywhere;
    user-select: text;
  }

  button:hover {
    text-decoration: underline;
  }

  button[aria-current] {
    background: var(--accent-soft);
    box-shadow: 0 0 0 2px var(--accent-soft);
  }
</style>
