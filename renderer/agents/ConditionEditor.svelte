<!-- The body of a condition. Text with a syntax error stays here, so that the file always parses. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { contourBody, contourError } from '../../main/scs/editing/contours.ts';
  import { ScsEditor } from '../editor/index.ts';
  import { local } from '../shell/index.ts';
  import type { Draft } from './draft.svelte.ts';
  import { t } from './messages.ts';
  import { canEditCondition, setCondition } from './specification-edits.ts';
  import type { ConditionEnd } from './specification-text.ts';

  let { draft, end }: { draft: Draft; end: ConditionEnd } = $props();

  const inText = $derived.by(() => {
    const contour = draft.text.contourOf(draft.text.condition(end));
    return contour ? contourBody(contour.outline, contour.term) : '';
  });
  const isEditable = $derived(canEditCondition(draft.text, end));
  let typed = $state(untrack(() => inText));
  /** What the file made of the last thing typed here, which need not be taken back into the editor. */
  let echo = untrack(() => inText);
  const error = $derived(draft.syntaxError ? undefined : contourError(typed));

  $effect(() => {
    if (inText !== echo) typed = echo = inText;
  });

  function write(body: string): void {
    if (contourError(body)) return;
    draft.change(setCondition(draft.text, end, body));
    echo = inText;
  }
</script>

<ScsEditor
  bind:value={typed}
  label={t(end)}
  placeholder={end === 'result' && isEditable ? t('anyResult') : undefined}
  readOnly={!isEditable || draft.syntaxError !== undefined}
  diagnostics={error ? [error] : []}
  minLines={end === 'result' ? 2 : 3}
  oninput={write}
/>
{#if !isEditable}
  <p class="small muted">{t('onlyInText')}</p>
{:else if error}
  <p class="small error" role="status">{t('notWritten', { reason: local(error.message) })}</p>
{/if}

<style>
  p {
    margin-top: 4px;
  }

  .error {
    color: var(--error);
  }
</style>
