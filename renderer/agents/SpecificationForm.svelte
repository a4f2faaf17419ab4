<script lang="ts">
  import { CORE_KEYNODES } from '../../main/memory/keynodes.ts';
  import { scopeOf } from '../../main/scs/facts.ts';
  import { renameShared } from '../editor/index.ts';
  import { showError } from '../ui/index.ts';
  import Choice from './Choice.svelte';
  import ConditionEditor from './ConditionEditor.svelte';
  import type { Draft } from './draft.svelte.ts';
  import FormRow from './FormRow.svelte';
  import KeyElements from './KeyElements.svelte';
  import { t } from './messages.ts';
  import NameInput from './NameInput.svelte';
  import * as edits from './specification-edits.ts';
  import { ACTION_KINDS, nameOf, PLATFORM_CLASSES } from './specification-text.ts';

  const EVENT_CLASSES = CORE_KEYNODES.filter(
    ({ set, name }) => set === 'sc_event' && name !== 'sc_event_unknown',
  ).map(({ name }) => name);

  let { draft, onrename }: { draft: Draft; onrename(name: string): void } = $props();

  const text = $derived(draft.text);
  const primary = $derived(text.pairOf(text.primaryCondition));
  const eventClass = $derived(nameOf(primary?.source));

  const refuseTaken = (name: string): string | undefined => (text.uses(name) ? t('nameTaken') : undefined);

  async function renameAgent(name: string): Promise<void> {
    if (!text.agent) return;
    const isShared = scopeOf(draft.name) !== 'local' && scopeOf(name) !== 'local';
    if (isShared) await renameShared(draft.name, name);
    else draft.change(edits.rename(text, text.agent, name));
    onrename(name);
  }
</script>

<fieldset disabled={draft.syntaxError !== undefined} aria-label={t('specification')}>
  <div class="rows">
    <h2 class="caption">{t('specification')}</h2>
    <FormRow label={t('agent')} {draft} field="agent">
      <NameInput
        label={t('agent')}
        value={nameOf(text.agent)}
        whenDone
        refusal={refuseTaken}
        onname={(name) => renameAgent(name).catch(showError)}
      />
    </FormRow>
    <FormRow label={t('eventClass')} {draft} field="eventClass">
      <Choice
        label={t('eventClass')}
        value={eventClass}
        options={EVENT_CLASSES}
        onpick={(name) => draft.change(edits.setPrimaryCondition(text, { eventClass: name }))}
      />
    </FormRow>
    <FormRow label={t('element')} {draft} field="element">
      <NameInput
        label={t('element')}
        value={nameOf(primary?.target)}
        suggest={eventClass === 'sc_event_before_change_link_content' ? 'link' : 'element'}
        onname={(element) => draft.change(edits.setPrimaryCondition(text, { element }))}
      />
    </FormRow>
    <FormRow label={t('actionClass')} {draft} field="actionClass">
      <NameInput
        label={t('actionClass')}
        value={nameOf(text.actionClass)}
        suggest="action-class"
        onname={(name) => draft.change(edits.setActionClass(text, name))}
      />
    </FormRow>
    <FormRow label={t('actionKind')} {draft} field="actionKind">
      <Choice
        label={t('actionKind')}
        value={nameOf(text.actionKind) ?? draft.kindElsewhere}
        options={ACTION_KINDS}
        titles={ACTION_KINDS.map((kind) => t(kind))}
        disabled={!text.actionClass || (!text.actionKind && draft.kindElsewhere !== undefined)}
        onpick={(kind) => draft.change(edits.setActionKind(text, kind))}
      />
    </FormRow>
    <FormRow label={t('initiation')} {draft} field="initiation">
      <ConditionEditor {draft} end="initiation" />
    </FormRow>
    <FormRow label={t('result')} {draft} field="result"><ConditionEditor {draft} end="result" /></FormRow>
    <FormRow label={t('keyElements')} {draft}><KeyElements {draft} /></FormRow>
    <FormRow label={t('implementation')} {draft} field="implementation">
      <NameInput
        label={t('implementation')}
        value={nameOf(text.implementation)}
        whenDone
        refusal={text.implementation && refuseTaken}
        onname={(name) => draft.change(edits.setImplementation(text, name))}
      />
    </FormRow>
    <FormRow label={t('platform')} {draft} field="platform">
      <Choice
        label={t('platform')}
        value={nameOf(text.platformOf(text.implementation))}
        options={PLATFORM_CLASSES}
        titles={PLATFORM_CLASSES.map((platform) => t(platform))}
        disabled={!text.implementation}
        onpick={(platform) => draft.change(edits.setPlatform(text, platform))}
      />
    </FormRow>
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    container-type: inline-size;
  }

  .rows {
    display: grid;
    grid-template-columns: 152px minmax(0, 1fr);
    align-items: start;
    gap: 8px;
  }

  h2 {
    grid-column: 1 / -1;
  }

  @container (max-width: 480px) {
    .rows {
      grid-template-columns: minmax(0, 1fr);
      gap: 4px;
    }
  }
</style>
