<script lang="ts" module>
  import { live, request } from '../../shell/index.ts';

  const savedProblems = live(() => request('status.problems'), 'status.problemsChanged');
</script>

<script lang="ts">
  import { editor, KeyCode, KeyMod } from 'monaco-editor/editor.js';
  import { onMount, untrack } from 'svelte';
  import { commandItems } from '../../frame/command-menu.ts';
  import { baseName, recall, remember, type Reveal } from '../../shell/index.ts';
  import { showError, type MenuItem } from '../../ui/index.ts';
  import { caret } from '../caret.svelte.ts';
  import { showDocument } from '../documents.svelte.ts';
  import { activeDocument, editors, wrapsLines } from '../editors.svelte.ts';
  import { languageOf } from '../file-types.ts';
  import { t } from '../messages.ts';
  import { findReferences, renameElement } from '../scs-commands.ts';
  import type { TextDocument } from '../text-document.svelte.ts';
  import { addContextMenu } from './context-menu.ts';
  import { showDiagnostics, typeScriptDiagnostics } from './markers.ts';
  import { holdModel } from './models.svelte.ts';
  import { EDITOR_OPTIONS } from './options.ts';
  import { toPosition, toRange } from './ranges.ts';
  import { holdNeighbours } from './typescript.ts';

  let { document, visible, reveal }: { document: TextDocument; visible: boolean; reveal: Reveal } = $props();

  // The parent makes a new editor when the file is renamed.
  const file = untrack(() => document.file);
  const language = languageOf(file);
  const viewKey = `editor.view.${file}`;
  const { model, release } = holdModel(untrack(() => document));
  let container: HTMLElement;
  let code: editor.IStandaloneCodeEditor | undefined = $state.raw();

  onMount(() => {
    const created = editor.create(container, { ...EDITOR_OPTIONS, model });
    created.restoreViewState(recall<editor.ICodeEditorViewState>(viewKey) ?? null);
    const rememberView = (): void => remember(viewKey, created.saveViewState());
    created.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && visible && rememberView());
    created.onDidChangeCursorPosition(() => {
      rememberView();
      if (activeDocument() === document) reportCaret(created);
    });
    addContextMenu(created, commandGroups);
    editors.set(file, created);
    code = created;
    const stopShowing = showDocument(document);
    return () => {
      stopShowing();
      editors.delete(file);
      remember(viewKey, null);
      if (caret.file === file) caret.place = undefined;
      created.dispose();
      release();
    };
  });

  function commandGroups(): MenuItem[][] {
    if (language !== 'scs' && language !== 'typescript') return [];
    const ofScs = language === 'scs' ? ['editor.showElement'] : [];
    const [rename, ...edits] = commandItems('editor.renameElement', 'editor.quickFix', 'editor.format');
    return [
      commandItems('editor.definition', 'editor.findReferences', ...ofScs),
      document.isReadOnly ? [] : [{ ...rename, keys: 'F2' }, ...edits],
    ];
  }

  function reportCaret(from: editor.ICodeEditor): void {
    caret.place = { file, ...toPosition(from.getPosition()!) };
  }

  $effect(() => {
    if (code && activeDocument() === document) reportCaret(code);
  });

  $effect(() => {
    code?.updateOptions({
      ariaLabel: t('editorOf', { file: baseName(file) }),
      readOnly: document.isReadOnly,
      readOnlyMessage: { value: t('readOnlyFile') },
      wordWrap: wrapsLines.value ? 'on' : 'off',
    });
  });

  let revealed: Reveal | undefined;
  $effect(() => {
    if (!code || !visible || reveal === revealed) return;
    revealed = reveal;
    untrack(() => show(code!, reveal));
  });

  function show(target: editor.ICodeEditor, { range, focus }: Reveal): void {
    target.layout();
    if (range) {
      // A long place is shown by its start: selecting all of it would invite typing over it.
      const shown = toRange(
        range.endLine === range.line ? range : { line: range.line, column: range.column },
      );
      target.setSelection(shown);
      target.revealRangeInCenterIfOutsideViewport(shown, editor.ScrollType.Immediate);
    }
    // Colours the lines in view now. Left alone, Monaco waits until the window is idle.
    target.handleInitialized?.();
    if (focus && !window.document.querySelector('dialog[open]')) target.focus();
  }

  $effect(() => {
    if (language === 'scs') showDiagnostics(model, document.diagnostics ?? []);
    else showDiagnostics(model, document.isUnsaved ? [] : (savedProblems.value ?? []));
  });

  $effect(() => {
    if (!code || language !== 'scs') return;
    const actions = [
      code.addAction({
        id: 'scs.references',
        label: t('findReferences'),
        keybindings: [KeyMod.Shift | KeyCode.F12],
        run: (target) => findReferences(target, document).catch(showError),
      }),
      code.addAction({
        id: 'scs.rename',
        label: t('renameElement'),
        keybindings: [KeyCode.F2],
        run: (target) => renameElement(target, document).catch(showError),
      }),
    ];
    return () => actions.forEach((action) => action.dispose());
  });

  $effect(() => {
    if (language !== 'typescript') return;
    const listener = editor.onDidChangeMarkers((uris) => {
      if (uris.some(({ path }) => path === model.uri.path))
        document.diagnostics = typeScriptDiagnostics(model, file);
    });
    return () => listener.dispose();
  });

  $effect(() => {
    if (language === 'typescript') return holdNeighbours(file);
  });
</script>

<div bind:this={container} class="grow monaco-component" hidden={!visible}></div>
