import type { editor } from 'monaco-editor/editor.js';

export const EDITOR_OPTIONS = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 13,
  lineHeight: 20,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  lineNumbersMinChars: 4,
  padding: { top: 8, bottom: 40 },
  fixedOverflowWidgets: true,
  wrappingIndent: 'indent',
  // Not after a dot, which is a part of a name such as `.._action`.
  wordWrapBreakAfterCharacters: ' \t})]|,;',
  tabSize: 2,
  'semanticHighlighting.enabled': true,
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  // In a snippet Tab leads to the next blank, and must not accept a suggestion.
  suggest: { snippetsPreventQuickSuggestions: true },
  contextmenu: false,
  stickyScroll: { defaultModel: 'foldingProviderModel' },
  // Russian is at home in texts and comments. The parser points out look-alike letters in names.
  unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
  unusualLineTerminators: 'off',
  links: false,
  colorDecorators: false,
} satisfies editor.IStandaloneEditorConstructionOptions;
