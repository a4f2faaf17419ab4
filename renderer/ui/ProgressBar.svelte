<!-- Without a total, it only shows that work is going on. -->
<script lang="ts">
  let { label, done = 0, total = 0 }: { label: string; done?: number; total?: number } = $props();
  const percent = $derived(total > 0 ? Math.round((100 * done) / total) : undefined);
</script>

<div role="progressbar" aria-label={label} aria-valuenow={percent}>
  <span class:endless={percent === undefined} style:width="{percent ?? 30}%"></span>
</div>

<style>
  div {
    flex: none;
    width: 100%;
    height: 3px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }

  span {
    display: block;
    height: 100%;
    background: var(--accent-fill);
    transition: width 0.15s linear;
  }

  .endless {
    animation: sweep 1.3s ease-in-out infinite;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
