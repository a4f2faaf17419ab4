<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from '../shell/contribution.ts';
  import { describeKeys } from '../shell/keys.ts';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    label: string;
    /** Makes it a toggle. */
    pressed?: boolean;
    keys?: string;
  }

  let { icon: Glyph, label, pressed, keys, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  aria-pressed={pressed}
  title={keys ? `${label} (${describeKeys(keys)})` : label}
  {...rest}
>
  <Glyph size={15} />
</button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }

  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }

  button[aria-pressed='true']:enabled {
    background: var(--selected);
    color: var(--accent);
  }
</style>
