<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Diagnostic, Severity } from '../../main/scs/diagnostic.ts';
  import { local, openFile, remembered } from '../shell/index.ts';
  import { copyText, EmptyState, FileGroups, ToneIcon, type MenuItem } from '../ui/index.ts';
  import { t } from './messages.ts';
  import { problems, SEVERITIES } from './problem-list.svelte.ts';

  const TONES = { error: 'error', warning: 'warning', hint: 'accent' } as const;

  const hidden = remembered<Severity[]>('problems.hidden', []);
  let filter = $state('');
  let list: FileGroups<Diagnostic> | undefined = $state();

  const groups = $derived(
    problems.byFile
      .map(({ file, problems: found }) => ({ file, items: found.filter(passes) }))
      .filter(({ items }) => items.length > 0),
  );

  function passes({ severity, file, code, message }: Diagnostic): boolean {
    const wanted = filter.trim().toLowerCase();
    if (hidden.value.includes(severity)) return false;
    return wanted === '' || `${file} ${code} ${local(message)}`.toLowerCase().includes(wanted);
  }

  function toggle(severity: Severity): void {
    hidden.value = SEVERITIES.filter((other) => hidden.value.includes(other) !== (other === severity));
  }

  function menu(file: string, problem?: Diagnostic): MenuItem[] {
    if (!problem) return [];
    const { line, column, message, related = [] } = problem;
    return [
      { label: t('copy'), run: () => copyText(`${file}:${line}:${column}: ${local(message)}`) },
      ...related.map((place) => ({ label: local(place.message), run: () => openFile(place.file, place) })),
    ];
  }
</script>

{#if problems.byFile.length === 0}
  <EmptyState icon={CircleCheck} text={t('none')} />
{:else}
  <div class="toolbar">
    {#each SEVERITIES.filter((severity) => problems.counts[severity] > 0) as severity (severity)}
      <button class="small" aria-pressed={!hidden.value.includes(severity)} onclick={() => toggle(severity)}>
        <ToneIcon tone={TONES[severity]} size={13} />{t(severity, { n: problems.counts[severity] })}
      </button>
    {/each}
    <input
      class="small"
      bind:value={filter}
      aria-label={t('filter')}
      placeholder={t('filter')}
      spellcheck="false"
      onkeydown={({ key }) => key === 'ArrowDown' && list?.enter()}
    />
  </div>
  {#if groups.length === 0}
    <EmptyState text={t('noneShown')} />
  {:else}
    <FileGroups bind:this={list} label={t('problems')} {groups} {menu} autofocus>
      {#snippet place({ severity, message, code, line, column })}
        <span class="severity" role="img" aria-label={t(`is.${severity}`)}>
          <ToneIcon tone={TONES[severity]} />
        </span>
        <span class="truncate grow" title={local(message)}>{local(message)}</span>
        <span class="muted small">{code}</span>
        <span class="muted small position">{line}:{column}</span>
      {/snippet}
    </FileGroups>
  {/if}
{/if}

<style>
  .toolbar {
    padding-left: 6px;
    border: 0;
  }

  button {
    display: flex;
    align-items: center;
    gap: 5px;
    height: 22px;
    padding: 0 7px;
    border-radius: var(--radius);
    white-space: nowrap;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='false'] {
    color: var(--text-muted);
    filter: grayscale(1);
    text-decoration: line-through;
  }

  input {
    width: 260px;
    min-height: 22px;
    margin-left: auto;
    padding-block: 2px;
    border-color: var(--border);
  }

  .severity {
    display: flex;
  }

  .position {
    min-width: 44px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
