<script lang="ts">
  import { onMount } from 'svelte';
  import { isPortableName } from '../../main/workbench/api/files.ts';
  import { errorText, request } from '../shell/index.ts';
  import { Button, Dialog, Field } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { pickFolder } from './pick-folder.ts';

  let { close }: { close(): void } = $props();
  let name = $state('my-system');
  let parent = $state('');
  let failure = $state('');
  let isBusy = $state(false);
  const isNameBad = $derived(name.trim() !== '' && !isPortableName(name.trim()));

  onMount(async () => {
    const home = await request('app.browse', {});
    parent ||= home.path;
  });

  async function browse(): Promise<void> {
    parent = (await pickFolder({ title: t('location'), action: t('choose'), from: parent })) ?? parent;
  }

  async function create(): Promise<void> {
    isBusy = true;
    try {
      await request('app.create', { parent: parent.trim(), name: name.trim() });
      close();
    } catch (cause) {
      failure = errorText(cause);
      isBusy = false;
    }
  }
</script>

<Dialog title={t('newTitle')} width={500} oncancel={close} onsubmit={create}>
  <Field label={t('name')} hint={t('nameHint')} error={isNameBad ? t('badName') : failure}>
    <input
      bind:value={name}
      aria-invalid={isNameBad}
      spellcheck="false"
      onfocus={({ currentTarget }) => currentTarget.select()}
      oninput={() => (failure = '')}
    />
  </Field>
  <div class="location">
    <Field label={t('location')}>
      <input bind:value={parent} spellcheck="false" oninput={() => (failure = '')} />
    </Field>
    <Button onclick={browse}>{t('browse')}</Button>
  </div>
  {#snippet buttons()}
    <Button type="submit" variant="primary" disabled={isBusy || isNameBad || !name.trim() || !parent.trim()}>
      {t('create')}
    </Button>
  {/snippet}
</Dialog>

<style>
  .location {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: 8px;
  }
</style>
