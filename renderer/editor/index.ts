// What other views use. Nothing here loads Monaco before an editor is drawn.
export { caret } from './caret.svelte.ts';
export { documentOf, isUnsaved, loadDocument } from './documents.svelte.ts';
export { renameShared } from './scs-commands.ts';
export { default as ScsEditor } from './ScsEditor.svelte';
export { default as ScsView } from './ScsView.svelte';
export type { TextDocument } from './text-document.svelte.ts';
