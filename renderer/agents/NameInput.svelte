<!-- An identifier. What is typed reaches the text only while it is a valid name. -->
<script lang="ts">
  import { scopeOf } from '../../main/scs/facts.ts';
  import { request } from '../shell/index.ts';
  import { t } from './messages.ts';

  interface Props {
    label: string;
    value?: string;
    placeholder?: string;
    suggest?: 'element' | 'link' | 'action-class';
    /** Waits for Enter or for the focus to leave, where each half-typed name would do harm. */
    whenDone?: boolean;
    refusal?(name: string): string | undefined;
    onname(name: string): void;
  }

  let {
    label,
    value = '',
    placeholder = t('notGiven'),
    suggest,
    whenDone,
    refusal,
    onname,
  }: Props = $props();
  const id = $props.id();
  let typed = $derived(value);
  let suggestions: string[] = $state.raw([]);
  const name = $derived(typed.trim());
  const error = $derived.by(() => {
    if (name === '' || name === value) return undefined;
    const isName = /^[\w.]+$/.test(name) && /[A-Za-z\d]/.test(name) && scopeOf(name) !== 'unnamed';
    return isName ? refusal?.(name) : t('badName');
  });

  function offer(): void {
    if (name !== '' && name !== value && !error) onname(name);
  }

  function finish(): void {
    offer();
    if (!error) typed = value;
  }

  async function loadSuggestions(): Promise<void> {
    if (!suggest) return;
    const text = name;
    const found = await request('specifications.suggest', { text, kind: suggest });
    if (text === name) suggestions = found;
  }

  function oninput(event: Event & { currentTarget: HTMLInputElement }): void {
    typed = event.currentTarget.value;
    if (!whenDone) offer();
    void loadSuggestions();
  }
</script>

<input
  class="mono"
  value={typed}
  aria-label={label}
  aria-invalid={error !== undefined}
  list={suggest && id}
  {placeholder}
  spellcheck="false"
  autocomplete="off"
  {oninput}
  onfocus={loadSuggestions}
  onchange={finish}
  onkeydown={({ key }) => key === 'Escape' && (typed = value)}
/>
{#if suggest}
  <datalist {id}>
    {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
  </datalist>
{/if}
{#if error}<p class="small" role="alert">{error}</p>{/if}

<style>
  p {
    margin-top: 4px;
    color: var(--error);
  }
</style>
