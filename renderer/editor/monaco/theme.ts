// Monaco takes colours as values, so its theme is made from the window's variables whenever they change.
import { editor } from 'monaco-editor/editor.js';
import { LOOKS, type TokenLook } from '../looks.ts';

const OTHER_TOKENS: Record<string, TokenLook> = {
  '': { colour: '--text' },
  keyword: { colour: '--sc-relation' },
  string: { colour: '--sc-link' },
  'string.key': { colour: '--accent' },
  number: { colour: '--sc-variable' },
  regexp: { colour: '--sc-role' },
  type: { colour: '--sc-class' },
  delimiter: { colour: '--text-muted' },
  tag: { colour: '--accent' },
  metatag: { colour: '--text-muted' },
  'attribute.name': { colour: '--sc-class' },
  'attribute.value': { colour: '--sc-link' },
  invalid: { colour: '--error' },
};

const COLOURS: Record<string, string[]> = {
  '--surface': [
    'editor.background',
    'editorGutter.background',
    'input.background',
    'editorStickyScroll.background',
    'editorStickyScroll.shadow',
  ],
  '--surface-sunken': ['peekViewEditor.background', 'peekViewResult.background', 'peekViewTitle.background'],
  '--surface-raised': ['editorWidget.background', 'quickInput.background'],
  '--text': [
    'foreground',
    'editor.foreground',
    'editorLineNumber.activeForeground',
    'list.activeSelectionForeground',
    'list.activeSelectionIconForeground',
    'quickInputList.focusForeground',
    'editorSuggestWidget.selectedForeground',
  ],
  '--text-muted': [
    'editorLineNumber.foreground',
    'editorLineNumber.dimmedForeground',
    'descriptionForeground',
    'editor.placeholder.foreground',
    ...[1, 2, 3, 4, 5, 6].map((depth) => `editorBracketHighlight.foreground${depth}`),
  ],
  '--hover': ['editor.lineHighlightBackground', 'list.hoverBackground'],
  '--selected': [
    'editor.selectionBackground',
    'list.activeSelectionBackground',
    'quickInputList.focusBackground',
  ],
  '--scrollbar': [
    'scrollbarSlider.background',
    'scrollbarSlider.hoverBackground',
    'scrollbarSlider.activeBackground',
  ],
  '--selected-idle': ['editor.inactiveSelectionBackground', 'editor.wordHighlightTextBackground'],
  '--highlight': ['editor.findMatchBackground', 'peekViewEditor.matchHighlightBackground'],
  '--border': ['editorIndentGuide.background1', 'editorStickyScroll.border'],
  '--border-strong': [
    'editorOverviewRuler.wordHighlightTextForeground',
    'editorOverviewRuler.bracketMatchForeground',
    'editorOverviewRuler.selectionHighlightForeground',
    'editorIndentGuide.activeBackground1',
    'editorWidget.border',
    'input.border',
  ],
  '--accent': [
    'focusBorder',
    'editorCursor.foreground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'textLink.foreground',
    'editorInfo.foreground',
  ],
  '--error': [
    'editorError.foreground',
    'editorOverviewRuler.errorForeground',
    'editorBracketHighlight.unexpectedBracket.foreground',
    'diffEditor.removedTextBorder',
  ],
  '--success': ['diffEditor.insertedTextBorder'],
  '--error-soft': ['diffEditor.removedLineBackground', 'diffEditor.removedTextBackground'],
  '--success-soft': ['diffEditor.insertedLineBackground', 'diffEditor.insertedTextBackground'],
  '--warning': ['editorWarning.foreground'],
};

function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  const valueOf = (variable: string): string => {
    const colour = style.getPropertyValue(variable).trim();
    // The build shortens #ffffff to #fff, which Monaco refuses.
    return colour.length <= 5 ? colour.replace(/\w/g, '$&$&') : colour;
  };
  const rules = Object.entries<TokenLook>({ ...OTHER_TOKENS, ...LOOKS }).map(
    ([token, { colour, italic }]) => ({
      token,
      foreground: valueOf(colour),
      fontStyle: italic ? 'italic' : '',
    }),
  );
  const colours = Object.entries(COLOURS).flatMap(([variable, ids]) =>
    ids.map((id) => [id, valueOf(variable)]),
  );
  editor.defineTheme('ostis', {
    base: document.documentElement.dataset.theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules,
    colors: Object.fromEntries(colours),
  });
  editor.setTheme('ostis');
}

export function followTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}
