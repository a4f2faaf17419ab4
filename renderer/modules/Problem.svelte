<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { ModuleProblem } from '../../main/workbench/api/modules.ts';
  import PlaceLink from '../log/PlaceLink.svelte';
  import Stack from '../log/Stack.svelte';
  import { local } from '../shell/index.ts';
  import { copyText, IconButton } from '../ui/index.ts';
  import { t } from './messages.ts';

  let { problem }: { problem: ModuleProblem } = $props();
  const { kind, message, place, stack, remedy } = $derived(problem);
  /** The message ends with the command, which gets a place of its own here. */
  const text = $derived(
    local(message)
      .replace(remedy ?? '', '')
      .trim(),
  );
</script>

<div class="problem small">
  <p class="heading">
    <span class="kind">{t(kind)}</span>
    {#if place}<PlaceLink {place} />{/if}
  </p>
  <p class="message">{text}</p>
  {#if remedy}
    <p class="remedy">
      <code class="grow">{remedy}</code>
      <IconButton icon={Copy} label={t('copyRemedy')} onclick={() => copyText(remedy)} />
    </p>
  {/if}
  {#if stack}<Stack text={stack} />{/if}
</div>

<style>
  .problem {
    margin: 4px 0;
    padding: 6px 8px;
    border-radius: var(--radius);
    background: var(--error-soft);
    overflow-wrap: anywhere;
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 8px;
  }

  .kind {
    color: var(--error);
    font-weight: 500;
  }

  .message {
    white-space: pre-wrap;
  }

  .remedy {
    display: flex;
    align-items: start;
    margin-top: 4px;
  }
</style>
