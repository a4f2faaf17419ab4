<script lang="ts">
  import { showMenu, StatusItem } from '../ui/index.ts';
  import { caret } from './caret.svelte.ts';
  import { activeDocument, activeEditor } from './editors.svelte.ts';
  import { LineEnds, withLineFeeds } from './line-ends.ts';
  import { t } from './messages.ts';
  import type { TextDocument } from './text-document.svelte.ts';

  const END_NAMES: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

  const document = $derived(activeDocument());
  const ends = $derived(LineEnds.of(document?.text ?? ''));

  function goToLine(): void {
    activeEditor()?.focus();
    activeEditor()?.trigger('status', 'editor.action.gotoLine', null);
  }

  function offerChanges(anchor: Element, target: TextDocument): Promise<void> {
    const useEnds = ['\n', '\r\n'].map((end) => ({
      label: t('useLineEnds', { ends: END_NAMES[end] }),
      checked: !ends.mixed && ends.usual === end,
      run: () => target.edit(withLineFeeds(target.text).replaceAll('\n', end)),
    }));
    const convert = {
      label: t('saveAsUtf8'),
      disabled: target.encoding === 'utf-8',
      run: () => target.save({ asUtf8: true }),
    };
    return showMenu(anchor, [convert], useEnds);
  }
</script>

{#if document?.isLoaded}
  {#if caret.place?.file === document.file}
    <StatusItem title={t('goToLine')} onclick={goToLine}>
      {t('position', { line: String(caret.place.line), column: String(caret.place.column) })}
    </StatusItem>
  {/if}
  {#if document.isReadOnly}
    <StatusItem>{t('readOnly')}</StatusItem>
  {:else}
    <StatusItem
      title={t('encoding')}
      onclick={(event) => offerChanges(event.currentTarget as Element, document)}
    >
      {document.encoding.toUpperCase()} · {ends.mixed ? t('mixedLineEnds') : END_NAMES[ends.usual]}
    </StatusItem>
  {/if}
{/if}
