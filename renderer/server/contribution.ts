import Server from '@lucide/svelte/icons/server';
import { local, onReady, request, runCommand, type Contribution } from '../shell/index.ts';
import { copyText, toast } from '../ui/index.ts';
import { t } from './messages.ts';
import ServerStatus from './ServerStatus.svelte';
import { serverState, startServer } from './state.ts';

const isRunning = (): boolean => serverState.value?.url !== undefined;

async function reportFailedStart(): Promise<void> {
  const { failure } = await request('server.state');
  const action = { label: t('showServer'), run: () => runCommand('show.server') };
  if (failure) toast(local(failure), { tone: 'warning', action });
}

export default {
  views: [
    {
      id: 'server',
      title: () => t('server'),
      icon: Server,
      order: 50,
      load: () => import('./ServerView.svelte'),
    },
  ],
  commands: [
    {
      id: 'server.start',
      title: () => t('startCommand'),
      enabled: () => serverState.value !== undefined && !isRunning(),
      run: () => startServer(serverState.value!.port).then(reportFailedStart),
    },
    {
      id: 'server.stop',
      title: () => t('stopCommand'),
      enabled: isRunning,
      run: () => request('server.stop'),
    },
    {
      id: 'server.copyAddress',
      title: () => t('copyCommand'),
      enabled: isRunning,
      run: () => copyText(serverState.value!.url!),
    },
  ],
  statusItems: [{ order: 120, component: ServerStatus }],
  start: () => void onReady(reportFailedStart),
} satisfies Contribution;
