import History from '@lucide/svelte/icons/history';
import { runCommand, type Contribution } from '../shell/index.ts';
import { t } from './messages.ts';
import { resetMemory, saveSnapshot } from './operations.ts';

export default {
  views: [
    {
      id: 'snapshots',
      title: () => t('snapshots'),
      icon: History,
      order: 60,
      load: () => import('./Snapshots.svelte'),
    },
  ],
  commands: [
    { id: 'snapshots.save', title: () => t('saveCommand'), run: saveSnapshot },
    { id: 'snapshots.restore', title: () => t('restoreCommand'), run: () => runCommand('show.snapshots') },
    { id: 'snapshots.reset', title: () => t('resetCommand'), run: resetMemory },
  ],
} satisfies Contribution;
