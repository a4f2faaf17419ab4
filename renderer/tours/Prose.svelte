<!-- A step's text. An empty line parts paragraphs, and backticks mark code. -->
<script lang="ts">
  let { text }: { text: string } = $props();
</script>

{#each text.split(/\n{2,}/) as paragraph, at (at)}
  <p>
    {#each paragraph.split(/`([^`]+)`/) as piece, index (index)}
      {#if index % 2 === 1}<code>{piece}</code>{:else}{piece}{/if}
    {/each}
  </p>
{/each}

<style>
  p + p {
    margin-top: 0.75em;
  }

  code {
    color: var(--accent);
    font-size: 0.86em;
  }
</style>
