<!-- Quick open, and after `>` the command palette. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import { app } from '../shell/index.ts';
  import { describeKeys } from '../shell/keys.ts';
  import { showModal } from '../ui/focus.ts';
  import { VirtualList } from '../ui/index.ts';
  import { COMMAND_PREFIX, commandChoices, fileChoices, type Choice } from './choices.ts';
  import Marked from './Marked.svelte';
  import { t } from './messages.ts';

  const ROW_HEIGHT = 28;
  const MOST_ROWS = 13;

  let { query, close }: { query: string; close(action?: () => unknown): void } = $props();
  const listId = $props.id();
  let input: HTMLInputElement;
  let list: VirtualList<Choice> | undefined = $state();
  let active = $state(0);

  const wantsCommand = $derived(query.startsWith(COMMAND_PREFIX) || !app.workspace);
  const choices = $derived(
    wantsCommand ? commandChoices(query.replace(COMMAND_PREFIX, '')) : fileChoices(query),
  );
  const label = $derived(t(wantsCommand ? 'commands' : 'files'));

  onMount(() => input.setSelectionRange(query.length, query.length));

  function choose(choice: Choice, { ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    close(() => choice.run({ beside: ctrlKey || metaKey }));
  }
</script>

<dialog
  class="floating"
  aria-label={label}
  onclose={() => close()}
  onpointerdown={({ target, currentTarget }) => target === currentTarget && close()}
  {@attach showModal}
>
  <div class="field muted">
    <Search size={15} />
    <input
      bind:this={input}
      bind:value={query}
      class="grow"
      role="combobox"
      aria-label={label}
      aria-expanded={choices.length > 0}
      aria-controls={listId}
      aria-activedescendant={choices[active] ? `${listId}-${active}` : undefined}
      placeholder={t('placeholder')}
      spellcheck="false"
      autocomplete="off"
      oninput={() => (active = 0)}
      onkeydown={(event) => list?.navigate(event)}
    />
  </div>
  {#if choices.length === 0}
    <p class="muted" role="status">{t(wantsCommand ? 'noCommand' : 'noFile')}</p>
  {:else}
    <div class="choices" style:height="{Math.min(choices.length, MOST_ROWS) * ROW_HEIGHT}px">
      <VirtualList
        bind:this={list}
        bind:active
        id={listId}
        items={choices}
        {label}
        rowHeight={ROW_HEIGHT}
        onactivate={choose}
      >
        {#snippet row(choice)}
          {#if choice.icon}<choice.icon size={14} class="muted" />{/if}
          <span class="truncate label"><Marked text={choice.label} marks={choice.marks} /></span>
          <span class="truncate truncate-start grow muted small"><bdi>{choice.detail}</bdi></span>
          {#if choice.keys}<kbd>{describeKeys(choice.keys)}</kbd>{/if}
        {/snippet}
      </VirtualList>
    </div>
  {/if}
</dialog>

<style>
  dialog {
    width: min(720px, 90vw);
    margin-top: 4px;
    padding: 0;
    --list-selection: var(--selected);
  }

  dialog::backdrop {
    background: none;
  }

  .field {
    display: flex;
    align-items: center;
    padding: 0 6px 0 12px;
    border-bottom: 1px solid var(--border);
  }

  input {
    height: 38px;
    border: 0;
    outline: none;
    background: none;
    font-size: 14px;
  }

  .choices {
    display: flex;
    flex-direction: column;
    max-height: 70vh;
    margin: 4px 0;
  }

  .label {
    max-width: 78%;
    margin-right: 4px;
  }

  p {
    padding: 10px 12px;
  }
</style>
