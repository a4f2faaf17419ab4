<script lang="ts" module>
  import type { Diagnostic } from '../../../main/scs/diagnostic.ts';

  export interface FieldProps {
    value: string;
    /** Its accessible name. */
    label: string;
    placeholder?: string;
    readOnly?: boolean;
    minLines?: number;
    maxLines?: number;
    /** Marked in place of the text's own errors. Lines and columns count within `value`. */
    diagnostics?: Diagnostic[];
    /** The user has changed the text. */
    oninput?(value: string): void;
    onblur?(): void;
    onsubmit?(): void;
  }
</script>

<script lang="ts">
  import { editor, KeyCode, KeyMod } from 'monaco-editor/editor.js';
  import { onMount, untrack } from 'svelte';
  import { request } from '../../shell/index.ts';
  import { withLineFeeds } from '../line-ends.ts';
  import { addContextMenu } from './context-menu.ts';
  import { showDiagnostics } from './markers.ts';
  import { createModel, replaceText } from './models.svelte.ts';
  import { EDITOR_OPTIONS } from './options.ts';

  const LINE_HEIGHT = 19;
  const PADDING = 4;
  const CHECK_DELAY_MS = 300;

  let {
    value = $bindable(),
    label,
    placeholder,
    readOnly = false,
    minLines = 2,
    maxLines = 14,
    diagnostics,
    oninput,
    onblur,
    onsubmit,
  }: FieldProps = $props();

  const model = createModel(
    untrack(() => value),
    'scs',
  );
  let container: HTMLElement;
  let code: editor.IStandaloneCodeEditor | undefined = $state.raw();
  let contentHeight = $state(0);
  const heightOf = (lines: number): number => lines * LINE_HEIGHT + 2 * PADDING;

  export function focus(): void {
    code?.focus();
  }

  onMount(() => {
    const created = editor.create(container, {
      ...EDITOR_OPTIONS,
      model,
      fontSize: 12,
      lineHeight: LINE_HEIGHT,
      padding: { top: PADDING, bottom: PADDING },
      lineNumbers: 'off',
      lineDecorationsWidth: 6,
      folding: false,
      overviewRulerLanes: 0,
      renderLineHighlight: 'none',
      stickyScroll: { enabled: false },
      scrollbar: { ...EDITOR_OPTIONS.scrollbar, alwaysConsumeMouseWheel: false },
      wordWrap: 'on',
      tabFocusMode: true,
    });
    contentHeight = created.getContentHeight();
    created.onDidContentSizeChange((size) => (contentHeight = size.contentHeight));
    created.onDidBlurEditorWidget(() => onblur?.());
    created.onKeyDown((event) => {
      if (!onsubmit || !event.equals(KeyMod.CtrlCmd | KeyCode.Enter)) return;
      event.preventDefault();
      event.stopPropagation();
      onsubmit();
    });
    model.onDidChangeContent(() => {
      const text = model.getValue();
      if (text === withLineFeeds(value)) return;
      value = text;
      oninput?.(text);
    });
    addContextMenu(created);
    created.handleInitialized?.();
    code = created;
    return () => {
      created.dispose();
      model.dispose();
    };
  });

  $effect(() => code?.updateOptions({ ariaLabel: label, placeholder, readOnly }));

  $effect(() => {
    const text = withLineFeeds(value);
    untrack(() => replaceText(model, text));
  });

  $effect(() => {
    if (diagnostics) return showDiagnostics(model, diagnostics);
    const text = value;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const found = await request('language.diagnostics', { file: '', text });
      if (isCurrent) showDiagnostics(model, found);
    }, CHECK_DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
</script>

<div
  bind:this={container}
  class="monaco-component"
  style:height="{Math.min(Math.max(contentHeight, heightOf(minLines)), heightOf(maxLines))}px"
></div>
