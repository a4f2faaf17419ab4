import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import { local, on, runCommand, type Contribution } from '../shell/index.ts';
import { toast } from '../ui/index.ts';
import { t } from './messages.ts';
import ProblemCounts from './ProblemCounts.svelte';
import { problems } from './problem-list.svelte.ts';

export default {
  panels: [
    {
      id: 'problems',
      title: () => t('problems'),
      icon: TriangleAlert,
      order: 10,
      keys: ['Mod+Shift+M'],
      badge: () => problems.counts.error + problems.counts.warning,
      load: () => import('./Problems.svelte'),
    },
  ],
  statusItems: [{ order: 10, component: ProblemCounts }],
  start() {
    on('status.failed', ({ message }) => toast(local(message), { tone: 'error' }));
    on('status.lost', ({ connectors }) => {
      const action = { label: t('showWhere'), run: () => runCommand('show.problems') };
      toast(t('lost', { n: connectors }), { tone: 'warning', action });
    });
  },
} satisfies Contribution;
