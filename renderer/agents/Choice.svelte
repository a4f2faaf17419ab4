<!-- One name out of the valid ones. A text that has another, or none, shows that until one is picked. -->
<script lang="ts">
  import { t } from './messages.ts';

  interface Props {
    label: string;
    value: string | undefined;
    options: readonly string[];
    /** Without it the names themselves are shown. */
    titles?: string[];
    disabled?: boolean;
    onpick(name: string): void;
  }

  let { label, value = '', options, titles, disabled, onpick }: Props = $props();
</script>

<select
  class:mono={!titles}
  aria-label={label}
  {value}
  {disabled}
  onchange={({ currentTarget }) => onpick(currentTarget.value)}
>
  {#if !options.includes(value)}<option {value} disabled>{value || t('notGiven')}</option>{/if}
  {#each options as option, index (option)}<option value={option}>{titles?.[index] ?? option}</option>{/each}
</select>

<style>
  .mono {
    font-family: var(--font-mono);
    font-size: var(--text-small);
  }
</style>
