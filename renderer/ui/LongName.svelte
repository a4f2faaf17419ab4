<!-- A name that is cut in the middle where it does not fit: in a knowledge base many names begin alike. -->
<script lang="ts">
  const SHORT = 24;
  const TAIL = 11;

  let { name }: { name: string } = $props();
  const letters = $derived([...name]);
</script>

{#if letters.length <= SHORT}
  <span class="truncate">{name}</span>
{:else}
  <span class="visually-hidden">{name}</span>
  <span
    class="cut"
    aria-hidden="true"
    data-head={letters.slice(0, -TAIL).join('')}
    data-tail={letters.slice(-TAIL).join('')}
  ></span>
{/if}

<style>
  .cut {
    display: flex;
    overflow: hidden;
    white-space: pre;
  }

  .cut::before {
    content: attr(data-head);
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .cut::after {
    content: attr(data-tail);
  }
</style>
