<script lang="ts">
  interface Props {
    checked: boolean;
    /** The accessible name; it is not drawn. */
    label: string;
    disabled?: boolean;
    onchange(checked: boolean): void;
  }

  let { checked, label, disabled = false, onchange }: Props = $props();
</script>

<button
  type="button"
  role="switch"
  aria-checked={checked}
  aria-label={label}
  title={label}
  {disabled}
  onclick={() => onchange(!checked)}
></button>

<style>
  button {
    flex: none;
    width: 28px;
    height: 16px;
    padding: 2px;
    border-radius: 8px;
    background: var(--border-strong);
    outline-offset: 1px;
    transition: background 0.12s;
  }

  button::before {
    content: '';
    display: block;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--on-accent);
    transition: translate 0.12s;
  }

  [aria-checked='true'] {
    background: var(--accent-fill);
  }

  [aria-checked='true']::before {
    translate: 12px;
  }
</style>
