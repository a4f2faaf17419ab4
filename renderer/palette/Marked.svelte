<script lang="ts">
  let { text, marks }: { text: string; marks: number[] } = $props();

  const pieces = $derived.by(() => {
    const runs: { text: string; isMarked: boolean }[] = [];
    for (const [index, letter] of text.split('').entries()) {
      const isMarked = marks.includes(index);
      const last = runs.at(-1);
      if (last?.isMarked === isMarked) last.text += letter;
      else runs.push({ text: letter, isMarked });
    }
    return runs;
  });
</script>

{#each pieces as piece (piece)}<span class:marked={piece.isMarked}>{piece.text}</span>{/each}

<style>
  .marked {
    color: var(--accent);
    font-weight: 600;
  }
</style>
