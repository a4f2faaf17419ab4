// Loaded once, before the first editor. Every feature has to be registered by then: Monaco fixes its
// services when it starts, and the TypeScript mode would bring in the missing ones too late.
import 'monaco-editor/features/register.all.js';
import 'monaco-editor/internal/common/workers.js';
import 'monaco-editor/languages/definitions/markdown/register.js';
import 'monaco-editor/languages/definitions/python/register.js';
import 'monaco-editor/languages/definitions/typescript/register.js';
import 'monaco-editor/languages/definitions/xml/register.js';
import './monaco.css';
import { editor, Range } from 'monaco-editor/editor.js';
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker.js?worker';
import { openFile } from '../../shell/index.ts';
import { registerGrammars } from './grammars.ts';
import { fileOfUri } from './models.svelte.ts';
import { fromRange } from './ranges.ts';
import { registerScsProviders } from './scs-providers.ts';
import { followTheme } from './theme.ts';
import { configureTypeScript } from './typescript.ts';

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === 'typescript' ? new TypeScriptWorker() : new EditorWorker()),
};

// Monaco ends its pending work by rejecting promises that nobody awaits.
addEventListener('unhandledrejection', (event) => {
  if (event.reason?.name === 'Canceled') event.preventDefault();
});

registerGrammars();
registerScsProviders();
configureTypeScript();
followTheme();

editor.registerEditorOpener({
  openCodeEditor(source, uri, at) {
    const file = fileOfUri(uri);
    if (file === undefined) {
      // The declarations of the API are no file of the workspace, so they are shown in place.
      if (uri.path !== source.getModel()?.uri.path)
        source.trigger('opener', 'editor.action.peekDefinition', null);
      return false;
    }
    const range = at && ('lineNumber' in at ? Range.fromPositions(at) : at);
    openFile(file, range ? fromRange(range) : { line: 1, column: 1 });
    return true;
  },
});
