<!-- Two panes with a handle between them. The `aside` pane has the size, and can be closed. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    /** The accessible name of the handle. */
    label: string;
    at: 'left' | 'right' | 'top' | 'bottom';
    /** In per cent. */
    size: number;
    open?: boolean;
    aside: Snippet;
    children: Snippet;
  }

  const SMALLEST = 12;

  let { label, at, size = $bindable(), open = true, aside, children }: Props = $props();
  const isFirst = $derived(at === 'left' || at === 'top');
  const isRow = $derived(at === 'left' || at === 'right');
  const sizeAtOpening = $derived(open ? untrack(() => size) : 0);
</script>

{#snippet handle()}
  <PaneResizer
    class="split-handle"
    aria-label={label}
    aria-orientation={isRow ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(size)}
  />
{/snippet}

<PaneGroup direction={isRow ? 'horizontal' : 'vertical'} keyboardResizeBy={2} class="grow">
  {#if open && isFirst}
    <Pane order={1} defaultSize={sizeAtOpening} minSize={SMALLEST} onResize={(next) => (size = next)}>
      {@render aside()}
    </Pane>
    {@render handle()}
  {/if}
  <Pane order={2} minSize={SMALLEST}>{@render children()}</Pane>
  {#if open && !isFirst}
    {@render handle()}
    <Pane order={3} defaultSize={sizeAtOpening} minSize={SMALLEST} onResize={(next) => (size = next)}>
      {@render aside()}
    </Pane>
  {/if}
</PaneGroup>

<style>
  :global {
    .split-handle {
      position: relative;
      z-index: 5;
      flex: 0 0 1px;
      background: var(--border);
      outline: none;
    }

    /* The line is thin, but the pointer need not be exact. */
    .split-handle::after {
      content: '';
      position: absolute;
      inset: 0 -3px;
    }

    .split-handle[data-direction='vertical']::after {
      inset: -3px 0;
    }

    .split-handle:is(:hover, :focus-visible, [data-active='pointer']) {
      background: var(--accent);
      box-shadow: 0 0 0 0.5px var(--accent);
    }
  }
</style>
