<!-- Coloured text for the audience. A slide needs no editor, so programs get only comments, strings and keywords. -->
<script lang="ts">
  import { ScsView } from '../editor/index.ts';

  const STRING = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`[^`]*`/;
  const KEYWORD =
    /(?<!\.)\b(?:abstract|async|await|class|const|def|default|else|export|extends|for|from(?= ['\w])|function|if|import|in|let|new|of|protected|return|this|throw|while|with)\b/;
  const COMMENTS: Record<string, RegExp> = { typescript: /\/\/.*|\/\*[^]*?\*\//, python: /#.*/ };
  /** A split gives plain text and then the three groups, in turn. */
  const COLOURS = ['--text', '--text-muted', '--sc-link', '--sc-relation'];

  let { text, language }: { text: string; language: string } = $props();

  const pieces = $derived.by(() => {
    const comment = COMMENTS[language];
    return comment
      ? text.split(new RegExp(`(${comment.source})|(${STRING.source})|(${KEYWORD.source})`))
      : [text];
  });
</script>

<div>
  {#if language === 'scs'}
    <ScsView {text} />
  {:else}
    <!-- prettier-ignore -->
    <pre>{#each pieces as piece, index (index)}{#if piece}<span style:color="var({COLOURS[index % COLOURS.length]})">{piece}</span>{/if}{/each}</pre>
  {/if}
</div>

<style>
  div {
    --text-small: calc(1.06 * var(--unit));
  }

  pre {
    line-height: 1.55;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
