<script lang="ts">
  import CaseSensitive from '@lucide/svelte/icons/case-sensitive';
  import Regex from '@lucide/svelte/icons/regex';
  import Replace from '@lucide/svelte/icons/replace';
  import WholeWord from '@lucide/svelte/icons/whole-word';
  import type { SearchMatch } from '../../main/workbench/api/files.ts';
  import { errorText, layout, on } from '../shell/index.ts';
  import { registry } from '../shell/registry.ts';
  import { Button, FileGroups, IconButton, ProgressBar, ViewHeader, type MenuItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { replaceIn } from './replacing.ts';
  import { countMatches, search } from './search-state.svelte.ts';

  const TYPING_PAUSE_MS = 200;
  const OPTIONS = [
    { name: 'matchCase', icon: CaseSensitive },
    { name: 'wholeWord', icon: WholeWord },
    { name: 'regex', icon: Regex },
  ] as const;

  const { query } = search;
  let list: FileGroups<SearchMatch> | undefined = $state();
  let diskChanges = $state(0);

  const isShown = $derived(layout.sideBar.view === 'search');
  const groups = $derived(search.files.map(({ file, matches }) => ({ file, items: matches })));
  const canReplace = $derived(search.isReplacing && !search.result?.truncated && !search.isBusy);

  const summary = $derived.by(() => {
    if (!search.result) return '';
    const counts = { n: countMatches(search.files), files: search.files.length };
    if (counts.n === 0) return t('nothing');
    return t(search.result.truncated ? 'foundFirst' : 'found', counts);
  });

  $effect(() => on('files.changed', () => diskChanges++));

  // A hidden view does not read every file again at each save; it catches up when it is shown.
  $effect(() => {
    void [Object.values(query), diskChanges];
    if (!isShown) return;
    const timer = setTimeout(() => search.run(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void search.run();
    else if (event.key === 'ArrowDown') list?.enter();
  }

  function menu(file: string): MenuItem[] {
    const found = search.files.filter((other) => other.file === file && !other.readOnly);
    return [
      { label: t('replaceHere'), disabled: !canReplace || found.length === 0, run: () => replaceIn(found) },
      { label: t('leaveOut'), keys: 'Delete', run: () => search.leaveOut(file) },
    ];
  }
</script>

<ViewHeader title={t('search')}>
  <IconButton
    icon={Replace}
    label={t('replaceInFiles')}
    keys="Mod+Shift+H"
    pressed={search.isReplacing}
    onclick={() => (search.isReplacing = !search.isReplacing)}
  />
</ViewHeader>
<div class="form">
  <div class="find">
    <input
      bind:value={query.text}
      aria-label={t('find')}
      aria-invalid={search.error !== undefined}
      placeholder={t('find')}
      spellcheck="false"
      onfocus={({ currentTarget }) => currentTarget.select()}
      {onkeydown}
    />
    <div class="options">
      {#each OPTIONS as { name, icon } (name)}
        <IconButton
          {icon}
          label={t(name)}
          pressed={query[name]}
          onclick={() => (query[name] = !query[name])}
        />
      {/each}
    </div>
  </div>
  {#if search.isReplacing}
    <div class="line">
      <input
        class="grow"
        bind:value={search.replacement}
        aria-label={t('replacement')}
        placeholder={t('replacement')}
        spellcheck="false"
      />
      <Button disabled={!canReplace || groups.length === 0} onclick={() => replaceIn(search.files)}>
        {t('replaceAll')}
      </Button>
    </div>
  {/if}
  <input
    bind:value={query.within}
    aria-label={t('within')}
    placeholder={t('within')}
    spellcheck="false"
    {onkeydown}
  />
  {#if search.error}
    <p class="small error" role="alert">{errorText(search.error)}</p>
  {:else}
    <p class="small muted" role="status">{summary}</p>
  {/if}
  {#if search.result && registry.documents?.unsavedFiles().length}
    <p class="small muted">
      {t('unsaved')}
      <button class="link" onclick={() => registry.documents?.saveAll()}>{t('saveAll')}</button>
    </p>
  {/if}
  {#if search.isBusy}<div class="busy"><ProgressBar label={t('searching')} /></div>{/if}
</div>
{#if groups.length > 0}
  <FileGroups
    bind:this={list}
    label={t('results')}
    {groups}
    {menu}
    ondelete={(file) => search.leaveOut(file)}
  >
    {#snippet place({ before, text, after, line })}
      <span class="truncate grow small">{before}<mark>{text}</mark>{after}</span>
      <span class="muted small">{line}</span>
    {/snippet}
  </FileGroups>
{/if}

<style>
  .form {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 1px var(--gutter) 6px;
  }

  .find {
    position: relative;
  }

  .find input {
    width: 100%;
    padding-right: 76px;
  }

  .options {
    position: absolute;
    inset: 1px 1px 1px auto;
    display: flex;
  }

  .line {
    display: flex;
    gap: 6px;
  }

  .error {
    color: var(--error);
    overflow-wrap: anywhere;
  }

  /* Most searches end before it appears, so it does not flicker. */
  .busy {
    position: absolute;
    inset: auto var(--gutter) 0;
    animation: appear 0.3s step-end;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
