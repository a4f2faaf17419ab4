<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from '../shell/contribution.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'quiet' | 'danger';
    icon?: Icon;
  }

  let { variant = 'default', icon: Glyph, children, ...rest }: Props = $props();
</script>

<button type="button" data-variant={variant} {...rest}>
  {#if Glyph}<Glyph size={14} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    color: var(--text);
    font-size: var(--text-small);
    font-weight: 500;
    white-space: nowrap;
    outline-offset: 1px;
  }

  button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }

  [data-variant='primary'] {
    border-color: transparent;
    background: var(--accent-fill);
    color: var(--on-accent);
  }

  [data-variant='quiet'] {
    border-color: transparent;
    background: none;
  }

  [data-variant='danger'] {
    color: var(--error);
  }
</style>
