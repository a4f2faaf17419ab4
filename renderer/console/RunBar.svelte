<script lang="ts">
  import HistoryIcon from '@lucide/svelte/icons/history';
  import Play from '@lucide/svelte/icons/play';
  import { Button, IconButton, Segmented, showMenu } from '../ui/index.ts';
  import { actionConsole, LONGEST_TIMEOUT_S } from './action-console.svelte.ts';
  import CompletingInput from './CompletingInput.svelte';
  import { t } from './messages.ts';
  import { classNamed, describeAgents, suggestClasses, suggestInLine } from './suggestions.ts';

  const LINES_IN_MENU = 15;
  const LONGEST_MENU_LINE = 80;

  const actions = actionConsole();
  const { mode, line, formClass, history, timeoutS } = actions;
  const typedClass = $derived((mode.value === 'line' ? line : formClass).value.trim().split(/\s/)[0]);
  const known = $derived(classNamed(typedClass));
  /** The line that was being typed when the arrows went back in the history. */
  let unsent = '';

  function walkHistory(step: -1 | 1): boolean {
    const lines = history.value;
    const at = lines.lastIndexOf(line.value);
    if (at < 0) {
      if (step > 0 || lines.length === 0) return false;
      unsent = line.value;
    }
    line.value = lines[at < 0 ? lines.length - 1 : Math.max(0, at + step)] ?? unsent;
    return true;
  }

  function showHistory({ currentTarget }: MouseEvent): Promise<void> {
    const items = history.value.slice(-LINES_IN_MENU).map((text) => ({
      label: text.length > LONGEST_MENU_LINE ? `${text.slice(0, LONGEST_MENU_LINE)}…` : text,
      run: () => actions.prepare(text),
    }));
    return showMenu(currentTarget as Element, items.reverse());
  }

  function setTimeLimit({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    if (field.valueAsNumber > 0) timeoutS.value = Math.min(field.valueAsNumber, LONGEST_TIMEOUT_S);
    field.value = String(timeoutS.value);
  }
</script>

<div class="toolbar">
  {#if mode.value === 'line'}
    <CompletingInput
      bind:value={line.value}
      label={t('line')}
      placeholder={t('lineExample')}
      suggest={suggestInLine}
      onarrow={walkHistory}
      data-autofocus
    />
  {:else}
    <CompletingInput
      bind:value={formClass.value}
      label={t('actionClass')}
      placeholder={t('actionClass')}
      suggest={suggestClasses}
      data-autofocus
    />
  {/if}
  {#if known}
    {@const agents = describeAgents(known.agents)}
    <span class="agents small muted truncate" title={t('servedBy', { agents })}>{agents}</span>
  {/if}
  <IconButton
    icon={HistoryIcon}
    label={t('history')}
    disabled={history.value.length === 0}
    onclick={showHistory}
  />
  <Segmented
    label={t('inputMode')}
    options={[
      { value: 'line', label: t('asLine') },
      { value: 'form', label: t('asForm') },
    ]}
    value={mode.value}
    onchange={(next) => actions.switchTo(next)}
  />
  <label class="small muted">
    {t('timeout')}
    <input type="number" step="any" value={timeoutS.value} onchange={setTimeLimit} />
  </label>
  <Button type="submit" variant="primary" icon={Play} disabled={!actions.canRun}>{t('run')}</Button>
</div>

<style>
  .toolbar {
    gap: 8px;
    min-height: 38px;
  }

  .agents {
    max-width: 22%;
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
    white-space: nowrap;
  }

  label input {
    width: 48px;
    text-align: right;
    appearance: textfield;
  }

  label input::-webkit-inner-spin-button {
    display: none;
  }
</style>
