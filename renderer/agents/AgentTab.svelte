<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileText from '@lucide/svelte/icons/file-text';
  import Play from '@lucide/svelte/icons/play';
  import type { AgentKey } from '../../main/workbench/api/specifications.ts';
  import { local, openFile, runCommand, type Icon, type TabProps } from '../shell/index.ts';
  import { Badge, Button, EmptyState, Notice } from '../ui/index.ts';
  import { agentList, idOf, isStartedByAction, STATE_TONES } from './agent-list.ts';
  import AgentSummary from './AgentSummary.svelte';
  import { Draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import SpecificationForm from './SpecificationForm.svelte';
  import WouldItFire from './WouldItFire.svelte';

  let { data, update }: TabProps<AgentKey> = $props();

  const draft = new Draft(() => data);
  const listed = $derived(agentList.value?.find(({ key }) => idOf(key) === idOf(data)));
  const hasText = $derived(draft.documents.length > 0);
  const hasForm = $derived(hasText && draft.isLoaded && (draft.text.agent || draft.syntaxError));
  const isReasonShown = $derived(
    listed?.reason && !draft.problems?.some(({ message }) => message.en === listed.reason?.en),
  );

  // An agent that is renamed in the text is followed, if it is clear what it has become.
  let namesBefore: string[] | undefined;
  $effect(() => {
    if (!hasText || !draft.isLoaded || draft.syntaxError) return;
    const { isDescribed, describedNames } = draft.text;
    if (isDescribed) namesBefore = describedNames;
    const known = namesBefore ?? agentList.value?.map(({ key }) => key.name);
    const added = describedNames.filter((name) => known && !known.includes(name));
    if (!isDescribed && added.length === 1) update({ ...data, name: added[0] });
  });

  function openText(): void {
    const [{ file, text }] = draft.documents;
    const line = text.slice(0, draft.text.agent?.term.start ?? 0).split('\n').length;
    openFile(draft.syntaxError?.file ?? file, draft.syntaxError ?? { line, column: 1 }, { beside: true });
  }
</script>

{#snippet way(icon: Icon, label: string, onclick: () => unknown)}
  <Button variant="quiet" {icon} title={label} aria-label={label} {onclick}>
    <span class="label">{label}</span>
  </Button>
{/snippet}

<div class="fill tab">
  <div class="toolbar">
    {#if listed}<Badge tone={STATE_TONES[listed.state]}>{t(listed.state)}</Badge>{/if}
    <span class="grow truncate muted small">{draft.documents.map(({ file }) => file).join(', ')}</span>
    {#if listed?.actionClass && isStartedByAction(listed)}
      {@render way(Play, t('toConsole'), () => runCommand('actions.prepare', `${listed.actionClass} `))}
    {/if}
    {#if hasText}{@render way(FileText, t('openText'), openText)}{/if}
    {#if listed?.entry}
      {@const { entry } = listed}
      {@render way(FileCode, t('openModule'), () => openFile(entry))}
    {/if}
    {#if hasText}
      <Button
        variant="primary"
        disabled={draft.unsaved.length === 0}
        onclick={() => runCommand('agents.save')}
      >
        {t('save')}
      </Button>
    {/if}
  </div>
  {#if draft.syntaxError}
    <Notice tone="warning" text={t('brokenText', { line: String(draft.syntaxError.line) })} />
  {:else if draft.problems === null}
    <Notice tone="warning" text={t('notChecked')} />
  {:else if isReasonShown && listed?.reason && draft.unsaved.length === 0}
    <Notice tone={STATE_TONES[listed.state]} text={local(listed.reason)} />
  {/if}
  {#if hasForm || (listed && !hasText)}
    <div class="scroll">
      <div class="columns">
        {#if hasForm}
          <SpecificationForm {draft} onrename={(name) => update({ ...data, name })} />
        {:else if listed}
          <AgentSummary agent={listed} />
        {/if}
        <WouldItFire agent={data} {listed} {draft} />
      </div>
    </div>
  {:else if agentList.value && draft.isLoaded}
    <EmptyState text={t('gone', { name: data.name })} />
  {/if}
</div>

<style>
  .tab {
    container-type: inline-size;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 720px);
    align-items: start;
    gap: 24px;
    padding: 16px;
  }

  @container (width < 760px) {
    .label {
      display: none;
    }
  }

  @container (min-width: 900px) {
    .columns {
      grid-template-columns: minmax(0, 720px) minmax(340px, 520px);
    }
  }

  @container (900px <= width < 1296px) {
    .columns {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>
