// What other views use.
export type { Subject } from '../../main/workbench/api/knowledge.ts';
export { showKnowledge, type Notation } from './browser.svelte.ts';
export { goToSource, showElementMenu } from './element-menu.ts';
export { default as KnowledgeView } from './KnowledgeView.svelte';
