<!--
  A few lines of SCs in a form, with colours, completion, hover and error marks. It grows with its text.
  Tab moves on to the next control, and Mod+Enter calls `onsubmit`.
-->
<script lang="ts">
  import type { FieldProps } from './monaco/ScsField.svelte';

  let { value = $bindable(), ...rest }: FieldProps = $props();
  let box: HTMLElement;
  let field: { focus(): void } | undefined = $state.raw();

  // The box holds the focus for the editor until that has loaded.
  $effect(() => {
    if (field && document.activeElement === box) field.focus();
  });

  async function load(): Promise<typeof import('./monaco/ScsField.svelte')> {
    await (await import('./monaco/load.ts')).loadMonaco();
    return import('./monaco/ScsField.svelte');
  }
</script>

<div
  bind:this={box}
  class="field"
  tabindex="-1"
  data-field
  onfocus={() => field?.focus()}
  style:--lines={rest.minLines ?? 2}
>
  {#await load() then { default: ScsField }}
    <ScsField bind:this={field} bind:value {...rest} />
  {/await}
</div>

<style>
  .field {
    min-width: 0;
    min-height: calc(var(--lines) * 19px + 10px);
    padding: 0 2px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .field:focus-within {
    border-color: var(--accent);
  }
</style>
