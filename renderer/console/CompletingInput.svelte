<!-- A field with a list of suggestions above it. Tab takes the marked one or the first; Ctrl+Space asks for them. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { t } from './messages.ts';
  import type { Suggestion } from './suggestions.ts';

  interface Props extends HTMLInputAttributes {
    value: string;
    label: string;
    suggest(text: string, caret: number): Promise<Suggestion[]>;
    /** Gets the up and down arrows while there is no list, and answers whether it used one. */
    onarrow?(step: -1 | 1): boolean;
  }

  let { value = $bindable(), label, suggest, onarrow, ...rest }: Props = $props();
  const id = $props.id();
  let input: HTMLInputElement;
  let suggestions: Suggestion[] = $state.raw([]);
  let active = $state(-1);
  let anchor = $state.raw(new DOMRect());
  let lastQuestion = 0;
  const isOpen = $derived(suggestions.length > 0);

  async function open(): Promise<void> {
    const question = ++lastQuestion;
    const found = await suggest(input.value, input.selectionStart ?? 0);
    if (question !== lastQuestion) return;
    [suggestions, active, anchor] = [found, -1, input.getBoundingClientRect()];
  }

  function close(): void {
    lastQuestion++;
    [suggestions, active] = [[], -1];
  }

  async function accept({ text, caret }: Suggestion): Promise<void> {
    value = text;
    close();
    await tick();
    input.setSelectionRange(caret, caret);
  }

  function move(step: -1 | 1): void {
    if (isOpen) {
      active = active < 0 && step < 0 ? suggestions.length - 1 : (active + step) % suggestions.length;
      if (active < 0) active = suggestions.length - 1;
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (!onarrow?.(step) && step > 0) void open();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') move(key === 'ArrowDown' ? 1 : -1);
    else if (event.code === 'Space' && event.ctrlKey) void open();
    else if (key === 'Escape' && isOpen) close();
    else if (key === 'Tab' && isOpen && !event.shiftKey) void accept(suggestions[Math.max(active, 0)]);
    else if (key === 'Enter' && active >= 0) void accept(suggestions[active]);
    else return key === 'Enter' ? close() : undefined;
    event.preventDefault();
  }
</script>

<input
  bind:this={input}
  bind:value
  class="mono grow"
  role="combobox"
  aria-label={label}
  aria-autocomplete="list"
  aria-expanded={isOpen}
  aria-controls={isOpen ? id : undefined}
  aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
  spellcheck="false"
  autocomplete="off"
  oninput={() => (input.value === '' ? close() : open())}
  onclick={() => value === '' && open()}
  onblur={close}
  {onkeydown}
  {...rest}
/>
{#if isOpen}
  <div
    {id}
    class="floating"
    role="listbox"
    tabindex="-1"
    aria-label={t('suggestions')}
    style:left="{anchor.left}px"
    style:bottom="calc(100vh - {anchor.top - 4}px)"
    style:max-height="{Math.min(250, anchor.top - 8)}px"
    onmousedown={(event) => event.preventDefault()}
  >
    {#each suggestions as suggestion, index (index)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        onclick={() => accept(suggestion)}
      >
        <span class="mono truncate">{suggestion.label}</span>
        <span class="detail small muted truncate grow">{suggestion.detail}</span>
      </div>
    {/each}
  </div>
{/if}

<style>
  [role='listbox'] {
    position: fixed;
    z-index: 20;
    min-width: 320px;
    max-width: 640px;
    padding: 4px;
    overflow: hidden auto;
  }

  [role='option'] {
    display: flex;
    align-items: center;
    gap: 24px;
    height: var(--row-height);
    padding: 0 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }

  [role='option']:hover {
    background: var(--hover);
  }

  [aria-selected='true'] {
    background: var(--selected);
  }

  .detail {
    text-align: right;
  }
</style>
