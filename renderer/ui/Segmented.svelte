<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    options: { value: Value; label: string }[];
    value: Value;
    onchange?(value: Value): void;
  }

  let { label, options, value = $bindable(), onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input
        type="radio"
        {name}
        value={option.value}
        bind:group={value}
        onchange={() => onchange?.(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 2px;
    border-radius: 6px;
    background: var(--surface-sunken);
  }

  label {
    position: relative;
    flex: auto;
    padding: 0 9px;
    border-radius: 4px;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    line-height: 20px;
    text-align: center;
    white-space: nowrap;
  }

  label:has(:checked) {
    background: var(--surface-raised);
    color: var(--text);
    box-shadow: 0 0 0 1px var(--border);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
