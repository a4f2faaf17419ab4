<script lang="ts">
  import { errorText, local, remembered } from '../shell/index.ts';
  import { EmptyState, Notice, Split } from '../ui/index.ts';
  import { actionConsole } from './action-console.svelte.ts';
  import ActionDetails from './ActionDetails.svelte';
  import ActionList from './ActionList.svelte';
  import ArgumentsForm from './ArgumentsForm.svelte';
  import Headline from './Headline.svelte';
  import { t } from './messages.ts';
  import ModulesHint from './ModulesHint.svelte';
  import RunBar from './RunBar.svelte';

  const actions = actionConsole();
  const listSize = remembered('actions.listSize', 28);
  const formSize = remembered('actions.formSize', 42);
  const isForm = $derived(actions.mode.value === 'form');
  const size = $derived(isForm ? formSize : listSize);
  const shown = $derived(actions.shownAction);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void actions.runTyped();
  }
</script>

<form class="fill" novalidate {onsubmit}>
  <RunBar />
  {#if actions.actions.error}<Notice tone="error" text={errorText(actions.actions.error)} />{/if}
  {#key isForm}
    <Split label={t('resize')} at="left" bind:size={size.value}>
      {#snippet aside()}
        <div class="fill">
          {#if isForm}<ArgumentsForm />{:else}<ActionList />{/if}
        </div>
      {/snippet}
      <section class="fill" aria-label={t('outcome')}>
        {#if shown !== undefined}
          {#key shown}<ActionDetails action={shown} />{/key}
        {:else if actions.selection?.kind === 'refused'}
          <Headline status="error" text={local(actions.selection.message)}><ModulesHint /></Headline>
        {:else if actions.selection}
          <Headline status="running" text={t('waiting')} />
        {:else}
          <EmptyState text={t(isForm ? 'formHelp' : 'lineHelp')} />
        {/if}
      </section>
    </Split>
  {/key}
</form>
