import { app, request, type Contribution } from '../shell/index.ts';
import { showDialog, showMenu } from '../ui/index.ts';
import { t } from './messages.ts';
import NewSystemDialog from './NewSystemDialog.svelte';
import { pickFolder } from './pick-folder.ts';
import { askForTrust } from './trust.ts';
import TrustStatus from './TrustStatus.svelte';

const open = (path: string): Promise<void> => request('app.open', { path });

async function showRecent(): Promise<void> {
  const others = (await request('app.recent')).filter(({ path }) => path !== app.workspace?.path);
  const items = others.map(({ path, exists }) => ({ label: path, disabled: !exists, run: () => open(path) }));
  const none = { label: t('noRecent'), disabled: true, run: () => undefined };
  await showMenu(document.querySelector('header')!, items.length > 0 ? items : [none]);
}

export default {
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
} satisfies Contribution;
