<!-- SCs to read. It is plain text in the page, so a list may hold many. With `onname`, shared names are links. -->
<script lang="ts">
  import { scopeOf } from '../../main/scs/facts.ts';
  import { tokenize } from '../../main/scs/lexer.ts';
  import type { Token } from '../../main/scs/tokens.ts';
  import { kindOfSpelling, LOOKS, type TokenLook } from './looks.ts';

  /** Text beyond this is shown without colours, as each token costs an element. */
  const MOST_COLOURED = 40_000;

  let { text, onname }: { text: string; onname?(name: string): void } = $props();

  const tokens = $derived(tokenize(text.slice(0, MOST_COLOURED)));

  function lookOf({ kind }: Token, spelling: string): TokenLook {
    if (kind === 'name' || kind === 'alias') return LOOKS[kindOfSpelling(spelling)];
    if (kind === 'text' || kind === 'url') return LOOKS.link;
    return kind === 'comment' || kind === 'connector' ? LOOKS[kind] : LOOKS.mark;
  }
</script>

{#snippet piece(token: Token)}
  {@const spelling = text.slice(token.start, token.end)}
  {@const { colour, italic } = lookOf(token, spelling)}
  {#if onname && token.kind === 'name' && scopeOf(spelling) === 'system'}
    <button type="button" class:italic style:color="var({colour})" onclick={() => onname(spelling)}>
      {spelling}
    </button>
  {:else}
    <span class:italic style:color="var({colour})">{spelling}</span>
  {/if}
{/snippet}

<!-- prettier-ignore -->
<pre>{#each tokens as token, index (index)}{text.slice(tokens[index - 1]?.end ?? 0, token.start)}{@render piece(token)}{/each}{text.slice(tokens.at(-1)?.end ?? 0)}</pre>

<style>
  pre {
    margin: 0;
    font: var(--text-small) / 1.55 var(--font-mono);
    font-variant-ligatures: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 4;
    user-select: text;
  }

  button {
    font: inherit;
    user-select: text;
  }

  button:hover {
    text-decoration: underline;
  }

  .italic {
    font-style: italic;
  }
</style>
