import TextSearch from '@lucide/svelte/icons/text-search';
import { isUnsaved, loadDocument } from '../editor/index.ts';
import type { Notation } from '../knowledge/browser.svelte.ts';
import { openTab, recall, type Contribution } from '../shell/index.ts';
import { t } from './messages.ts';
import { isQueryFile, nameOfQuery } from './saved.ts';

export type ResultForm = 'table' | Notation;

export interface QueryData {
  /** A saved query. Without it, the text is the console's own. */
  file?: string;
  text?: string;
  /** The text that was last run. A saved query runs when it is opened. */
  asked?: string;
  form?: ResultForm;
}

export const LAST_QUERY = 'query.last';

export default {
  tabKinds: [
    {
      id: 'query',
      title: ({ file }: QueryData) => (file ? nameOfQuery(file) : t('console')),
      icon: () => TextSearch,
      key: ({ file }: QueryData) => file ?? '',
      opensFile: (file) => (isQueryFile(file) ? 2 : 0),
      isUnsaved: ({ file }: QueryData) => file !== undefined && isUnsaved(file),
      beforeClose: async ({ file }: QueryData) =>
        file === undefined || (await loadDocument(file)).confirmClose(),
      load: () => import('./QueryTab.svelte'),
    },
  ],
  commands: [
    {
      id: 'query.open',
      title: () => t('console'),
      keys: ['Mod+Alt+Q'],
      /** With `{ text, form }`, it runs that query. */
      run(argument) {
        const { text, form } = (argument ?? {}) as QueryData;
        openTab('query', text === undefined ? (recall(LAST_QUERY) ?? {}) : { text, asked: text, form });
      },
    },
  ],
} satisfies Contribution;
