import ScrollText from '@lucide/svelte/icons/scroll-text';
import { layout, type Contribution } from '../shell/index.ts';
import { log } from './log-lines.svelte.ts';
import { t } from './messages.ts';

export default {
  panels: [
    { id: 'log', title: () => t('log'), icon: ScrollText, order: 30, load: () => import('./Log.svelte') },
  ],
  commands: [
    {
      id: 'log.showModule',
      title: () => t('log'),
      hidden: true,
      run(module) {
        log.showAllOf(module as string);
        layout.panel.show('log', { focus: true });
      },
    },
  ],
} satisfies Contribution;
