<!-- The text on disk beside the unsaved one, which can still be edited. -->
<script lang="ts">
  import { editor } from 'monaco-editor/editor.js';
  import { onMount } from 'svelte';
  import { withLineFeeds } from '../line-ends.ts';
  import { t } from '../messages.ts';
  import type { TextDocument } from '../text-document.svelte.ts';
  import { createModel, holdModel } from './models.svelte.ts';
  import { EDITOR_OPTIONS } from './options.ts';

  let { document }: { document: TextDocument } = $props();
  let container: HTMLElement;
  let original: editor.ITextModel | undefined = $state.raw();

  onMount(() => {
    const { model: modified, release } = holdModel(document);
    original = createModel(document.conflictingText ?? '', modified.getLanguageId());
    const comparison = editor.createDiffEditor(container, {
      ...EDITOR_OPTIONS,
      renderGutterMenu: false,
      ignoreTrimWhitespace: false,
      enableSplitViewResizing: false,
      useInlineViewWhenSpaceIsLimited: false,
      renderOverviewRuler: false,
    });
    const view = comparison.createViewModel({ original, modified });
    comparison.setModel(view);
    // Given to the constructor, these are lost with the first change of options.
    const labels: editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: t('onDisk'),
      modifiedAriaLabel: t('yours'),
    };
    comparison.updateOptions(labels);
    return () => {
      comparison.setModel(null);
      view.dispose();
      comparison.dispose();
      original?.dispose();
      release();
    };
  });

  $effect(() => {
    const text = withLineFeeds(document.conflictingText ?? '');
    if (original && original.getValue() !== text) original.setValue(text);
  });
</script>

<div class="toolbar caption">
  <span class="grow">{t('onDisk')}</span><span class="grow">{t('yours')}</span>
</div>
<div bind:this={container} class="grow monaco-component"></div>
