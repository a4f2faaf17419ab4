import Search from '@lucide/svelte/icons/search';
import { layout, type Contribution } from '../shell/index.ts';
import { t } from './messages.ts';
import { undoReplace } from './replacing.ts';
import { search } from './search-state.svelte.ts';

const show = (): void => layout.sideBar.show('search', { focus: true });

export default {
  views: [
    {
      id: 'search',
      title: () => t('search'),
      icon: Search,
      order: 15,
      keys: ['Mod+Shift+F'],
      load: () => import('./Search.svelte'),
    },
  ],
  commands: [
    {
      id: 'search.replace',
      title: () => t('replaceInFiles'),
      keys: ['Mod+Shift+H'],
      run() {
        search.isReplacing = true;
        show();
      },
    },
    { id: 'search.undoReplace', title: () => t('undoReplace'), run: undoReplace },
    {
      id: 'search.within',
      title: () => t('within'),
      hidden: true,
      run(folder) {
        search.query.within = String(folder);
        show();
      },
    },
  ],
} satisfies Contribution;
