<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Eraser from '@lucide/svelte/icons/eraser';
  import type { LogEntry } from '../../main/workbench/api/modules.ts';
  import { moduleList } from '../modules/module-list.ts';
  import { app, baseName, formatTime, local, openFile, runCommand, type Reveal } from '../shell/index.ts';
  import { copyText, EmptyState, IconButton, showMenu, ToneIcon, VirtualList } from '../ui/index.ts';
  import { LEVEL_COLOURS } from './level-colours.ts';
  import { placeOfFrame } from './frames.ts';
  import { LEVELS, log } from './log-lines.svelte.ts';
  import { t } from './messages.ts';
  import { rowsOf, type LogRow } from './rows.ts';

  /** In pixels: a character of the monospaced font, and all of a row but its text. */
  const CHARACTER_WIDTH = 7.3;
  const MARGINS_WIDTH = 340;
  const FEWEST_COLUMNS = 20;

  log.follow();

  let width = $state(0);
  let active = $state(-1);
  const columns = $derived(Math.max(FEWEST_COLUMNS, Math.floor((width - MARGINS_WIDTH) / CHARACTER_WIDTH)));
  const shown = $derived(width > 0 ? log.entries.filter(passes) : []);
  const modules = $derived(
    [...new Set([...(moduleList.value ?? []).map(({ name }) => name), log.module])].filter(Boolean),
  );

  /** New lines come up to twenty times a second, so each entry is cut only once for a width and a language. */
  const cut = $derived.by(() => {
    const [known, length, language] = [new WeakMap<LogEntry, LogRow[]>(), columns, app.language];
    return (entry: LogEntry): LogRow[] => {
      if (!known.has(entry)) known.set(entry, rowsOf(entry, entry.text[language], length));
      return known.get(entry)!;
    };
  });
  const rows = $derived(shown.flatMap(cut));

  function passes({ module, level, text }: LogEntry): boolean {
    return (
      (log.module === '' || module === log.module) &&
      LEVELS.indexOf(level) >= LEVELS.indexOf(log.lowestLevel) &&
      (log.text === '' || local(text).toLowerCase().includes(log.text.toLowerCase()))
    );
  }

  /** A frame of a stack leads to its own line, and an entry without a place to its module's file. */
  function sourceOf({ entry, line }: LogRow): { file: string; range?: Reveal['range'] } | undefined {
    const place = placeOfFrame(line) ?? entry.place ?? entry.printedAt;
    const file = place?.file ?? moduleList.value?.find(({ name }) => name === entry.module)?.entry;
    return file === undefined ? undefined : { file, range: place };
  }

  function goToSource(row: LogRow): void {
    const source = sourceOf(row);
    if (source) openFile(source.file, source.range);
  }

  function asText({ time, level, module, text }: LogEntry): string {
    return `${formatTime(time)} ${level} [${module}] ${local(text)}`;
  }

  function showRowMenu(event: MouseEvent, index: number): void {
    const row = rows[index];
    if (!row || event.defaultPrevented) return;
    active = index;
    const { action } = row.entry;
    void showMenu(event, [
      { label: t('goToSource'), disabled: !sourceOf(row), run: () => goToSource(row) },
      { label: t('showAction'), disabled: !action, run: () => runCommand('actions.showTrace', action) },
      { label: t('copy'), run: () => copyText(local(row.entry.text)) },
    ]);
  }
</script>

<div class="toolbar" bind:clientWidth={width}>
  <select aria-label={t('module')} bind:value={log.module}>
    <option value="">{t('allModules')}</option>
    {#each modules as name (name)}<option value={name}>{name}</option>{/each}
  </select>
  <select aria-label={t('level')} bind:value={log.lowestLevel}>
    {#each LEVELS as level (level)}<option value={level}>{t(level)}</option>{/each}
  </select>
  <input
    bind:value={log.text}
    aria-label={t('filter')}
    placeholder={t('filter')}
    spellcheck="false"
    data-autofocus
  />
  <span class="count small muted truncate grow">{t('count', { n: shown.length })}</span>
  <IconButton icon={Copy} label={t('copyShown')} onclick={() => copyText(shown.map(asText).join('\n'))} />
  <IconButton icon={Eraser} label={t('clear')} onclick={() => log.clear()} />
</div>
{#if shown.length === 0}
  <EmptyState text={t(log.entries.length === 0 ? 'empty' : 'noneShown')} />
{:else}
  <VirtualList
    items={rows}
    label={t('lines')}
    rowHeight={20}
    followEnd
    bind:active
    onactivate={goToSource}
    oncontextmenu={(event) => showRowMenu(event, active)}
    rowAttributes={(_, index) => ({ oncontextmenu: (event) => showRowMenu(event, index) })}
  >
    {#snippet row({ entry, text, isFirst })}
      {@const { time, level, module, agent } = entry}
      {@const place = entry.place ?? entry.printedAt}
      <span class="time small muted">{isFirst ? formatTime(time) : ''}</span>
      <span class="module small muted truncate" title={agent}>{isFirst ? module : ''}</span>
      <span class="level">
        {#if isFirst && (level === 'warning' || level === 'error')}
          <ToneIcon tone={level} size={13} />
          <span class="visually-hidden">{t(`${level}Line`)}</span>
        {/if}
      </span>
      <span class="text mono truncate grow" style:color={LEVEL_COLOURS[level]}>{text}</span>
      {#if isFirst && place}<span class="place small link truncate">
          {baseName(place.file)}:{place.line}
        </span>{/if}
    {/snippet}
  </VirtualList>
{/if}

<style>
  .toolbar {
    min-height: 38px;
  }

  .count {
    text-align: right;
  }

  .time {
    flex: 0 0 58px;
    font-variant-numeric: tabular-nums;
  }

  .module {
    flex: 0 0 96px;
  }

  .level {
    display: flex;
    flex: 0 0 14px;
  }

  .text {
    white-space: pre;
  }

  .place {
    max-width: 110px;
  }
</style>
