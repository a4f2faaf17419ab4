import Compass from '@lucide/svelte/icons/compass';
import { app, onReady, openTab, recall, remember, request, type Contribution } from '../shell/index.ts';
import { showDialog, showMenu } from '../ui/index.ts';
import DemosDialog from './DemosDialog.svelte';
import { t } from './messages.ts';
import NewSystemDialog from './NewSystemDialog.svelte';
import { pickFolder } from './pick-folder.ts';
import { askForTrust } from './trust.ts';
import TrustStatus from './TrustStatus.svelte';

const WELCOMED = 'start.welcomed';

const open = (path: string): Promise<void> => request('app.open', { path });

async function showRecent(): Promise<void> {
  const others = (await request('app.recent')).filter(({ path }) => path !== app.workspace?.path);
  const items = others.map(({ path, exists }) => ({ label: path, disabled: !exists, run: () => open(path) }));
  const none = { label: t('noRecent'), disabled: true, run: () => undefined };
  await showMenu(document.querySelector('header')!, items.length > 0 ? items : [none]);
}

function welcomeOnce(): void {
  if (!app.workspace?.isNewStarter || recall(WELCOMED)) return;
  remember(WELCOMED, true);
  openTab('welcome', {}, { focus: false });
}

export default {
  tabKinds: [
    { id: 'welcome', title: () => t('welcome'), icon: () => Compass, load: () => import('./Welcome.svelte') },
  ],
  commands: [
    {
      id: 'workspace.new',
      title: () => t('new'),
      withoutWorkspace: true,
      run: () => showDialog(NewSystemDialog, {}),
    },
    {
      id: 'workspace.open',
      title: () => t('open'),
      keys: ['Mod+O'],
      withoutWorkspace: true,
      run: () =>
        pickFolder({
          title: t('openTitle'),
          action: t('openAction'),
          from: app.workspace?.root,
          accept: open,
        }),
    },
    { id: 'workspace.recent', title: () => t('openRecent'), withoutWorkspace: true, run: showRecent },
    {
      id: 'workspace.demos',
      title: () => t('openDemo'),
      run: async () => showDialog(DemosDialog, { demos: await request('app.demos') }),
    },
    { id: 'workspace.close', title: () => t('close'), run: () => request('app.close') },
    {
      id: 'workspace.trust',
      title: () => t('trust'),
      enabled: () => !app.workspace?.trusted,
      run: askForTrust,
    },
    {
      id: 'workspace.distrust',
      title: () => t('distrust'),
      enabled: () => app.workspace?.trusted === true,
      run: () => request('app.trust', { trusted: false }),
    },
  ],
  statusItems: [{ order: 20, component: TrustStatus }],
  start: () => void onReady(welcomeOnce),
} satisfies Contribution;
