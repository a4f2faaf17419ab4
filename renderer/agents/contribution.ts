import Bot from '@lucide/svelte/icons/bot';
import type { AgentKey } from '../../main/workbench/api/specifications.ts';
import { documentOf, isUnsaved } from '../editor/index.ts';
import { tabs, type Contribution, type TabKind } from '../shell/index.ts';
import { showDialog } from '../ui/index.ts';
import { agentList, idOf } from './agent-list.ts';
import { t } from './messages.ts';
import { filesOf } from './specification-files.ts';

const unsavedFilesOf = (key: AgentKey): string[] => filesOf(key, agentList.value).filter(isUnsaved);

const agentTab: TabKind<AgentKey> = {
  id: 'agent',
  title: ({ name }) => name,
  icon: () => Bot,
  key: idOf,
  isUnsaved: (key) => unsavedFilesOf(key).length > 0,
  load: () => import('./AgentTab.svelte'),
  async beforeClose(key) {
    for (const file of unsavedFilesOf(key)) {
      const isOpenElsewhere = tabs.all.filter((tab) => tab.file === file).length > 1;
      if (!isOpenElsewhere && !(await documentOf(file).confirmClose())) return false;
    }
    return true;
  },
};

export default {
  views: [
    { id: 'agents', title: () => t('agents'), icon: Bot, order: 30, load: () => import('./Agents.svelte') },
  ],
  tabKinds: [agentTab],
  commands: [
    {
      id: 'agents.new',
      title: () => t('newAgentCommand'),
      run: async () => showDialog((await import('./NewAgentDialog.svelte')).default, {}),
    },
    {
      id: 'agents.save',
      title: () => t('saveSpecification'),
      keys: ['Mod+S'],
      enabled: () => tabs.active?.kind.id === agentTab.id,
      async run() {
        for (const file of unsavedFilesOf(tabs.active?.data as AgentKey)) await documentOf(file).save();
      },
    },
  ],
} satisfies Contribution;
