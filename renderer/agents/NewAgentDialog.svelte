<script lang="ts">
  import { errorText, openTab, request } from '../shell/index.ts';
  import { Button, Dialog, Field } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { moduleText, namesFor, specificationText } from './new-agent.ts';
  import { ACTION_KINDS } from './specification-text.ts';

  let { close }: { close(): void } = $props();
  let name = $state('');
  let kind: string = $state(ACTION_KINDS[0]);
  let failure = $state('');
  let isBusy = $state(false);
  const names = $derived(namesFor(name));
  const isNameBad = $derived(name.trim() !== '' && !names);

  async function create(): Promise<void> {
    if (!names) return;
    const { base, agent, actionClass, implementation } = names;
    isBusy = true;
    try {
      const identifiers = [agent, actionClass, implementation];
      const files = await request('specifications.planNew', { name: base, identifiers });
      await request('files.write', {
        file: files.specification,
        text: specificationText(names, kind),
        version: null,
      });
      await request('files.write', { file: files.module, text: moduleText(names), version: null });
      close();
      openTab('agent', { kind: 'specified', name: agent, file: files.specification });
    } catch (cause) {
      failure = errorText(cause);
      isBusy = false;
    }
  }
</script>

<Dialog title={t('newAgent')} width={480} oncancel={close} onsubmit={create}>
  <Field
    label={t('name')}
    hint={names ? t('newHint', { ...names }) : t('newExample')}
    error={isNameBad ? t('badNewName') : failure}
  >
    <input bind:value={name} aria-invalid={isNameBad} spellcheck="false" oninput={() => (failure = '')} />
  </Field>
  <Field label={t('actionKind')}>
    <select bind:value={kind}>
      {#each ACTION_KINDS as option (option)}<option value={option}>{t(option)}</option>{/each}
    </select>
  </Field>
  {#snippet buttons()}
    <Button type="submit" variant="primary" disabled={isBusy || !names}>{t('create')}</Button>
  {/snippet}
</Dialog>
